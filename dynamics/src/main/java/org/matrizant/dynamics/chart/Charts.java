package org.matrizant.dynamics.chart;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.matrizant.dynamics.model.Model;
import org.matrizant.dynamics.model.RotatingFrame;

/** The charts of the models that have bodies. Each is compiled once, when an orbit first needs it. */
public final class Charts {
    private record Key(RotatingFrame frame, int body) {}

    private static final Map<RotatingFrame, ConformalChart> CONFORMAL = new ConcurrentHashMap<>();
    private static final Map<Key, InversionChart> INVERSIONS = new ConcurrentHashMap<>();
    private static final Map<Key, Mapping> APSIDAL = new ConcurrentHashMap<>();

    private Charts() {}

    /** Thiele's chart, or Levi-Civita's for one body. */
    public static ConformalChart conformal(Model model) {
        return CONFORMAL.computeIfAbsent(frame(model), key -> ConformalChart.of(model.dynamics()));
    }

    public static InversionChart inversion(Model model, int body) {
        return INVERSIONS.computeIfAbsent(
                new Key(frame(model), body), key -> InversionChart.of(model.dynamics(), body));
    }

    /** From Cartesian coordinates to those of the {@link InversionChart} about a body. */
    public static Mapping apsidal(Model model, int body) {
        return APSIDAL.computeIfAbsent(
                new Key(frame(model), body), key -> InversionChart.fromCartesian(model.dynamics(), body));
    }

    private static RotatingFrame frame(Model model) {
        return model.dynamics().frame().orElseThrow();
    }
}
