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
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.serialization.Serialization;
import org.apache.pekko.serialization.SerializationExtension;
import org.apache.pekko.serialization.Serializer;
import org.apache.pekko.util.ByteString;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.matrizant.protocol.work.Budget;

class KryoSerializerTest {
    private static final ActorTestKit KIT = ActorTestKit.create();
    private static final Serialization SERIALIZATION = SerializationExtension.get(KIT.system());
    private static final Serializer KRYO = SERIALIZATION.findSerializerFor(new Stranger(0));
    private static final Ticket TICKET = new Ticket("family", 7, 3);

    private record Stranger(int number) implements Message {}

    @AfterAll
    static void stop() {
        KIT.shutdownTestKit();
    }

    private static void crossesUnchangedWithinAFrame(Message message) {
        byte[] bytes = KRYO.toBinary(message);
        assertThat(bytes.length).isLessThan(Wire.FRAME_BYTES);
        assertThat(KRYO.fromBinary(bytes)).isEqualTo(message);
    }

    private static ToWorker.Advance order(ByteString checkpoint) {
        return new ToWorker.Advance(
                KIT.createTestProbe(ToCoordinator.class).ref(),
                TICKET,
                "c",
                "f",
                ByteString.fromString("{}"),
                checkpoint,
                Wire.BUDGET);
    }

    @Test
    void aFullResultAndItsOrderCrossUnchangedWithinAFrame() {
        byte[] noise = new byte[Wire.BUDGET.bytes()];
        new Random(1).nextBytes(noise);
        ByteString checkpoint = ByteString.fromArray(noise).slice(5, 9000);
        ActorRef<ToWorker> worker = KIT.createTestProbe(ToWorker.class).ref();
        Stream.of(
                        new ToCoordinator.Advanced(
                                worker,
                                TICKET,
                                new Result(List.of(ByteString.fromArray(noise)), checkpoint, false, null),
                                5),
                        new ToCoordinator.Advanced(worker, TICKET, Result.failed(null, "why"), 5),
                        new ToCoordinator.Pull(worker, 2, 4, List.of(TICKET)),
                        order(null),
                        order(checkpoint))
                .forEach(KryoSerializerTest::crossesUnchangedWithinAFrame);
    }

    @Test
    void aLargeDefinitionCrossesInPortions() {
        byte[] noise = new byte[3 * Wire.FRAME_BYTES];
        new Random(3).nextBytes(noise);
        List<ToWorker> messages = Wire.messages(order(null).with(ByteString.fromArray(noise)));

        assertThat(messages).hasSize(5);
        messages.forEach(message -> crossesUnchangedWithinAFrame((Message) message));
        assertThat(Wire.messages(order(null))).hasSize(1);
    }

    @Test
    void aCheckpointWhoseTextOverflowsAFrameStillCrosses() {
        String digits = new Random(2).doubles(20_000).boxed().toList().toString();
        assertThat(digits.length()).isGreaterThan(Wire.FRAME_BYTES);
        crossesUnchangedWithinAFrame(order(ByteString.fromString(digits)));
    }

    @Test
    void whatIsSaidToFitCrossesAndLittleElseWould() {
        Random random = new Random(3);
        ActorRef<ToWorker> worker = KIT.createTestProbe(ToWorker.class).ref();
        List<ByteString> numbers = random.doubles(60_000)
                .mapToObj(x -> ByteString.fromString(Double.toString(x)))
                .toList();
        int count = 0;
        while (Wire.fits(numbers.subList(0, count + 500), null)) {
            count += 500;
        }
        crossesUnchangedWithinAFrame(
                new ToCoordinator.Advanced(worker, TICKET, new Result(numbers.subList(0, count), null, true, null), 1));
        Result more = new Result(numbers.subList(0, count * 5 / 4), null, true, null);
        assertThat(KRYO.toBinary(new ToCoordinator.Advanced(worker, TICKET, more, 1)).length)
                .isGreaterThan(Wire.FRAME_BYTES);
        assertThat(Wire.fits(List.of(), ByteString.fromArray(new byte[9 * Wire.FRAME_BYTES])))
                .isFalse();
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
        assertThat(reached).contains(Result.class, Budget.class);
        assertThat(Registry.CLASSES)
                .containsAll(reached.stream()
                        .filter(type -> type.isRecord() || type.isEnum())
                        .toList());
    }

    private static void reach(Type type, Set<Class<?>> reached) {
        if (type instanceof ParameterizedType generic) {
            Stream.of(generic.getActualTypeArguments()).forEach(argument -> reach(argument, reached));
        } else if (type instanceof Class<?> plain && reached.add(plain)) {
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
