package org.matrizant.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.internal.ephemeris.Ephemeris;
import org.matrizant.dynamics.internal.ephemeris.Legs;
import org.matrizant.dynamics.internal.ephemeris.Mass;
import org.matrizant.dynamics.internal.ephemeris.Segment;

/**
 * Flight about the Moon with the Earth and the Sun, and its variations, as one would write them for Hipparchus' DOP853.
 * The right-hand side allocates only its result, and only the state controls the step.
 */
final class HandWrittenLegs implements Legs, OrdinaryDifferentialEquation {
    private static final int EARTH_AND_MOON = 3;
    private static final int DIMENSION = 42;

    private final DormandPrince853Integrator integrator;
    private final double[] gms;
    private final Segment.Records[] records;
    private final double[][] places = new double[4][3];
    private final double[] chebyshev = new double[32];
    private final double[] gradient = new double[6];
    private double start;

    /** The tolerance is relative, and absolute in the Moon's Hill radius and the system's unit of time. */
    HandWrittenLegs(Ephemeris ephemeris, List<Mass> masses, double tolerance) {
        gms = List.of(Mass.MOON, Mass.EARTH, Mass.SUN).stream()
                .mapToDouble(body -> masses.stream()
                        .filter(mass -> mass.body() == body)
                        .findFirst()
                        .orElseThrow()
                        .gm())
                .toArray();
        records = List.of(Mass.MOON, Mass.EARTH, Mass.SUN, EARTH_AND_MOON).stream()
                .map(body -> ephemeris.segments().stream()
                        .filter(segment -> segment.target() == body)
                        .findFirst()
                        .orElseThrow()
                        .records()
                        .get())
                .toArray(Segment.Records[]::new);
        double[] absolute = new double[DIMENSION];
        double[] relative = new double[DIMENSION];
        Arrays.setAll(absolute, i -> i < 3 ? 61_000 * tolerance : i < 6 ? 0.16 * tolerance : 1e30);
        Arrays.fill(relative, tolerance);
        integrator = new DormandPrince853Integrator(1e-6, 1e7, absolute, relative);
    }

    @Override
    public List<Optional<End>> fly(List<Leg> legs) {
        return legs.stream().map(leg -> Optional.of(fly(leg))).toList();
    }

    private End fly(Leg leg) {
        double[] first = new double[DIMENSION];
        Arrays.setAll(first, i -> i < 6 ? leg.state().get(i) : (i - 6) % 7 == 0 ? 1 : 0);
        start = leg.from();
        double[] last = integrator
                .integrate(this, new ODEState(0, first), leg.to() - leg.from())
                .getPrimaryState();
        return new End(State.of(6, i -> last[i]), Matrizant.ofRows(Arrays.copyOfRange(last, 6, DIMENSION)));
    }

    @Override
    public int getDimension() {
        return DIMENSION;
    }

    @Override
    public double[] computeDerivatives(double time, double[] y) {
        for (int i = 0; i < records.length; i++) {
            place(records[i], time, places[i]);
        }
        double[] moon = places[0];
        double[] rates = new double[DIMENSION];
        Arrays.fill(gradient, 0);
        pull(gms[0], y[0], y[1], y[2], rates);
        for (int body = 1; body <= 2; body++) {
            double[] b = places[body];
            for (int i = 0; i < 3; i++) {
                b[i] -= body == 1 ? moon[i] : places[3][i] + moon[i];
            }
            pull(gms[body], y[0] - b[0], y[1] - b[1], y[2] - b[2], rates);
            double square = b[0] * b[0] + b[1] * b[1] + b[2] * b[2];
            double strength = gms[body] / (square * Math.sqrt(square));
            for (int i = 0; i < 3; i++) {
                rates[3 + i] -= strength * b[i];
            }
        }
        System.arraycopy(y, 3, rates, 0, 3);
        System.arraycopy(y, 24, rates, 6, 18);
        for (int j = 0; j < 6; j++) {
            rates[24 + j] = gradient[0] * y[6 + j] + gradient[3] * y[12 + j] + gradient[4] * y[18 + j];
            rates[30 + j] = gradient[3] * y[6 + j] + gradient[1] * y[12 + j] + gradient[5] * y[18 + j];
            rates[36 + j] = gradient[4] * y[6 + j] + gradient[5] * y[12 + j] + gradient[2] * y[18 + j];
        }
        return rates;
    }

    private void pull(double gm, double x, double y, double z, double[] rates) {
        double square = x * x + y * y + z * z;
        double strength = gm / (square * Math.sqrt(square));
        double tide = 3 * strength / square;
        rates[3] -= strength * x;
        rates[4] -= strength * y;
        rates[5] -= strength * z;
        gradient[0] += tide * x * x - strength;
        gradient[1] += tide * y * y - strength;
        gradient[2] += tide * z * z - strength;
        gradient[3] += tide * x * y;
        gradient[4] += tide * x * z;
        gradient[5] += tide * y * z;
    }

    private void place(Segment.Records all, double time, double[] place) {
        double[] record = all.get(Math.min(all.count() - 1, (int) ((start + time - all.origin()) / all.length())));
        int terms = record.length / 3;
        double s = ((start - record[0]) + time) / record[1];
        chebyshev[0] = 1;
        chebyshev[1] = s;
        for (int n = 2; n < terms; n++) {
            chebyshev[n] = 2 * s * chebyshev[n - 1] - chebyshev[n - 2];
        }
        double x = 0;
        double y = 0;
        double z = 0;
        for (int n = terms - 1; n >= 0; n--) {
            x += record[2 + n] * chebyshev[n];
            y += record[2 + terms + n] * chebyshev[n];
            z += record[2 + 2 * terms + n] * chebyshev[n];
        }
        place[0] = x;
        place[1] = y;
        place[2] = z;
    }
}
