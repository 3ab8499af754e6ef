package org.matrizant.coordinator.work.torus;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matrizant.continuation.internal.torus.Centre;
import org.matrizant.continuation.orbit.Labelled;
import org.matrizant.continuation.torus.TorusFamily;
import org.matrizant.coordinator.campaign.Section;
import org.matrizant.coordinator.campaign.Value;
import org.matrizant.coordinator.work.structure.Member;
import org.matrizant.coordinator.work.structure.Members;
import org.matrizant.coordinator.work.structure.Structure;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * Tori as a campaign asks for them, or the family of one member.
 *
 * @param number that member's, from 1
 * @param member null until the members are found
 */
public record TorusTask(
        SystemDefinition system,
        Members members,
        TorusFamily.Hold hold,
        int mode,
        double step,
        int most,
        boolean surface,
        int number,
        @Nullable Member member,
        List<String> notes)
        implements Structure.Asked {
    private static final int MAX_TORI = 10_000;

    static TorusTask read(Value item, SystemDefinition system, Section.FamilyFinder families) {
        Value.Keys keys = item.keys("name", "family", "at", "where", "hold", "mode", "step", "until");
        item.checking(() -> Centre.require(system.model()));
        Optional<Value.Keys> until = keys.get("until").map(given -> given.keys("tori", "surface"));
        return new TorusTask(
                system,
                Members.readExact(keys, system, families),
                keys.get("hold")
                        .map(hold -> hold.oneOf("hold", Labelled.byLabel(TorusFamily.Hold.class)))
                        .orElse(TorusFamily.Hold.JACOBI),
                keys.get("mode")
                        .map(mode -> mode.integer(1, system.variables().size()))
                        .orElse(1),
                keys.get("step").map(step -> step.number(1e-6, 0.2)).orElse(TorusFamily.DEFAULT_STEP),
                until.flatMap(given -> given.get("tori"))
                        .map(tori -> tori.integer(1, MAX_TORI))
                        .orElse(TorusFamily.DEFAULT_MOST),
                until.flatMap(given -> given.get("surface")).map(Value::flag).orElse(true),
                0,
                null,
                List.of());
    }

    TorusTask of(int place, Member one, List<String> remarks) {
        return new TorusTask(
                system,
                new Members(List.of(), List.of(), List.of()),
                hold,
                mode,
                step,
                most,
                surface,
                place,
                one,
                remarks);
    }

    /** Of a definition that workers get. */
    public Member ownMember() {
        return requireNonNull(member);
    }

    TorusFamily family(Member one) {
        return new TorusFamily(one.system(), one.orbit(), hold, mode, step, most, surface);
    }
}
