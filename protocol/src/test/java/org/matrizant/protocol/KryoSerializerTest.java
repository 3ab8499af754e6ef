package org.matrizant.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Output;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.serialization.Serialization;
import org.apache.pekko.serialization.SerializationExtension;
import org.apache.pekko.serialization.Serializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.continuation.trace.Budget;
import org.matrizant.continuation.trace.Frontier;
import org.matrizant.continuation.trace.Segment;
import org.matrizant.continuation.trace.Side;
import org.matrizant.dynamics.model.NamedSystem;

class KryoSerializerTest {
    private static final ActorTestKit KIT = ActorTestKit.create();
    private static final Serialization SERIALIZATION = SerializationExtension.get(KIT.system());
    private static final Serializer KRYO = SERIALIZATION.findSerializerFor(new Stranger(0));
    private static final Ticket TICKET = new Ticket(7, Side.FORWARD, 3);

    private record Stranger(int number) implements Message {}

    @AfterAll
    static void stop() {
        KIT.shutdownTestKit();
    }

    @Test
    void aFullSegmentAndItsOrderCrossUnchangedWithinAFrame() {
        Family family = Family.of(NamedSystem.EARTH_MOON.definition(), new BuiltIn("dro"));
        Budget budget = Wire.budget(family.system());
        Segment segment = family.advance(Side.FORWARD, null, budget);
        assertThat(segment.orbits().size()).isGreaterThanOrEqualTo(budget.orbits());
        ActorRef<ToWorker> worker = KIT.createTestProbe(ToWorker.class).ref();
        for (Message message : List.of(
                new ToCoordinator.Advanced(worker, TICKET, segment, 5),
                new ToCoordinator.Pull(worker, 2, 4, List.of(TICKET)),
                new ToWorker.Advance(
                        KIT.createTestProbe(ToCoordinator.class).ref(),
                        TICKET,
                        "c",
                        "f",
                        family,
                        segment.frontier(),
                        budget))) {
            byte[] bytes = KRYO.toBinary(message);
            assertThat(bytes.length).isLessThan(Wire.FRAME_BYTES);
            assertThat(KRYO.fromBinary(bytes)).isEqualTo(message);
        }
    }

    @Test
    void anUnregisteredClassIsNeitherWrittenNorRead() {
        assertThatThrownBy(() -> KRYO.toBinary(new Stranger(1))).hasMessageContaining("not registered");
        Kryo lax = new Kryo();
        lax.setRegistrationRequired(false);
        Output out = new Output(256);
        lax.writeClassAndObject(out, new Stranger(1));
        assertThatThrownBy(() -> KRYO.fromBinary(out.toBytes()))
                .isInstanceOf(KryoException.class)
                .hasMessageContaining("not registered");
    }

    @Test
    void everyClassThatAMessageCanHoldIsRegistered() {
        Set<Class<?>> reached = new HashSet<>();
        reach(ToCoordinator.class, reached);
        reach(ToWorker.class, reached);
        assertThat(reached).contains(Frontier.Origin.class, GuessStart.class);
        assertThat(Registry.CLASSES)
                .containsAll(reached.stream()
                        .filter(type -> type.isRecord() || type.isEnum())
                        .toList());
    }

    private static void reach(Type type, Set<Class<?>> reached) {
        if (type instanceof ParameterizedType generic) {
            Stream.of(generic.getActualTypeArguments()).forEach(argument -> reach(argument, reached));
        } else if (type instanceof Class<?> plain && reached.add(plain) && plain != Orbit.class) {
            if (plain.isSealed() && plain.isInterface()) {
                Stream.of(plain.getPermittedSubclasses()).forEach(member -> reach(member, reached));
            } else if (plain.isRecord()) {
                Stream.of(plain.getRecordComponents())
                        .map(RecordComponent::getGenericType)
                        .forEach(part -> reach(part, reached));
            }
        }
    }
}
