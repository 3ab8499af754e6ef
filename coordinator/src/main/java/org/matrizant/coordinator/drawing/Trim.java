package org.matrizant.coordinator.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.matrizant.catalog.Units;
import org.matrizant.catalog.export.internal.Caption;
import org.matrizant.catalog.export.internal.Condition;
import org.matrizant.catalog.export.internal.Request;
import org.matrizant.catalog.export.internal.Sheet;
import org.matrizant.continuation.orbit.Track;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.SystemDefinition;

/** The conditions that pick the points of a curve: those on its time, its state, and a point's number from 1. */
final class Trim {
    /** The rest of the request's, which pick whole results. */
    final List<Condition> others = new ArrayList<>();

    private final List<Condition> onPoints = new ArrayList<>();
    private final Picked picked;
    private final List<Caption> along;

    /** The sheet is the export in all its columns. It need not have those of the time and of the number. */
    Trim(Picked picked, Sheet sheet, Caption time, Caption number) {
        this.picked = picked;
        int state =
                sheet.columns().indexOf(sheet.named(picked.system().variables().get(0)));
        along = Stream.of(
                        Stream.of(time),
                        sheet.columns().stream()
                                .skip(state)
                                .limit(picked.system().variables().size()),
                        Stream.of(number))
                .flatMap(Function.identity())
                .map(column -> column.in(Units.NORMALISED))
                .toList();
        for (Condition condition : picked.request().where()) {
            (along.contains(sheet.named(condition.column()).in(Units.NORMALISED)) ? onPoints : others).add(condition);
        }
    }

    /** The unbroken runs of points that meet the conditions. */
    List<List<State>> stretches(List<Track.Sample> samples, SystemDefinition system) {
        if (onPoints.isEmpty()) {
            return List.of(samples.stream().map(Track.Sample::state).toList());
        }
        Request request = picked.request();
        Sheet sheet = new Sheet(
                along,
                new Sheet.View(
                        List.of(along.get(along.size() - 1).stem()), onPoints, request.units(), request.viewpoint()),
                Map.of(picked.task().campaign(), system),
                sink -> {
                    for (int i = 0; i < samples.size(); i++) {
                        List<Object> cells =
                                new ArrayList<>(List.of(samples.get(i).time()));
                        Arrays.stream(request.viewpoint()
                                        .state(system, samples.get(i))
                                        .toArray())
                                .forEach(cells::add);
                        cells.add(i + 1);
                        sink.add(system, cells.toArray());
                    }
                });
        List<List<State>> stretches = new ArrayList<>();
        int[] last = {-1};
        sheet.forEach(line -> {
            int number = (Integer) line[0];
            if (number != last[0] + 1) {
                stretches.add(new ArrayList<>());
            }
            stretches.get(stretches.size() - 1).add(samples.get(number - 1).state());
            last[0] = number;
        });
        return stretches;
    }
}
