package org.matrizant.protocol;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.util.DefaultClassResolver;
import java.util.List;
import java.util.function.Function;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.util.ByteString;
import org.matrizant.protocol.work.Budget;

/** The classes that may be on the wire, each with its fixed id. */
final class Registry {
    private static final int FIRST_ID = 32;

    /** A class's id is its place here, so new ones go last. */
    static final List<Class<?>> CLASSES = List.of(
            ActorRef.class,
            ByteString.class,
            byte[].class,
            List.of().getClass(),
            List.of(0).getClass(),
            ToCoordinator.Pull.class,
            ToCoordinator.Advanced.class,
            ToWorker.Advance.class,
            ToCoordinator.Census.class,
            Roster.class,
            Roster.Entry.class,
            Ticket.class,
            Budget.class,
            Result.class,
            ToWorker.Portion.class);

    private Registry() {}

    static Kryo kryo(ActorRefResolver refs) {
        Kryo kryo = new Kryo(new ByIdOnly(), null);
        kryo.setRegistrationRequired(true);
        kryo.setMaxDepth(32);
        kryo.addDefaultSerializer(
                ActorRef.class,
                new Through<ActorRef<?>, String>(String.class, refs::toSerializationFormat, refs::resolveActorRef));
        kryo.addDefaultSerializer(
                ByteString.class, new Through<>(byte[].class, ByteString::toArrayUnsafe, ByteString::fromArrayUnsafe));
        for (int i = 0; i < CLASSES.size(); i++) {
            kryo.register(CLASSES.get(i), FIRST_ID + i);
        }
        return kryo;
    }

    /** Never loads a class by a name from the wire, and takes each kind of actor reference or of byte string for its supertype. */
    private static final class ByIdOnly extends DefaultClassResolver {
        @Override
        @SuppressWarnings("rawtypes") // as Kryo declares it
        public Registration getRegistration(Class type) {
            return super.getRegistration(
                    ActorRef.class.isAssignableFrom(type)
                            ? ActorRef.class
                            : ByteString.class.isAssignableFrom(type) ? ByteString.class : type);
        }

        @Override
        protected Registration readName(Input input) {
            throw new KryoException("Class is not registered: it came by name");
        }
    }

    /** Writes a value as another of a simpler type. */
    private static final class Through<T, S> extends Serializer<T> {
        private final Class<S> simpler;
        private final Function<T, S> to;
        private final Function<S, T> from;

        Through(Class<S> simpler, Function<T, S> to, Function<S, T> from) {
            this.simpler = simpler;
            this.to = to;
            this.from = from;
        }

        @Override
        public void write(Kryo kryo, Output output, T value) {
            kryo.writeObject(output, to.apply(value));
        }

        @Override
        public T read(Kryo kryo, Input input, Class<? extends T> type) {
            return from.apply(kryo.readObject(input, simpler));
        }
    }
}
