package org.matrizant.protocol;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.util.DefaultClassResolver;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.matrizant.continuation.Family;
import org.matrizant.continuation.orbit.Bifurcation;
import org.matrizant.continuation.orbit.Closure;
import org.matrizant.continuation.orbit.Method;
import org.matrizant.continuation.orbit.Orbit;
import org.matrizant.continuation.orbit.OrbitBytes;
import org.matrizant.continuation.orbit.Quantity;
import org.matrizant.continuation.shooting.Coordinates;
import org.matrizant.continuation.shooting.Correction;
import org.matrizant.continuation.shooting.Effort;
import org.matrizant.continuation.shooting.Layout;
import org.matrizant.continuation.shooting.Member;
import org.matrizant.continuation.shooting.Point;
import org.matrizant.continuation.shooting.Station;
import org.matrizant.continuation.shooting.Vary;
import org.matrizant.continuation.start.BranchStart;
import org.matrizant.continuation.start.BuiltIn;
import org.matrizant.continuation.start.CircleStart;
import org.matrizant.continuation.start.GridStart;
import org.matrizant.continuation.start.GuessStart;
import org.matrizant.continuation.start.ModeStart;
import org.matrizant.continuation.start.OrbitStart;
import org.matrizant.continuation.trace.Budget;
import org.matrizant.continuation.trace.Ending;
import org.matrizant.continuation.trace.Frontier;
import org.matrizant.continuation.trace.Limits;
import org.matrizant.continuation.trace.Range;
import org.matrizant.continuation.trace.Segment;
import org.matrizant.continuation.trace.Side;
import org.matrizant.dynamics.Matrizant;
import org.matrizant.dynamics.Reflection;
import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.Scale;
import org.matrizant.dynamics.model.Symmetry;
import org.matrizant.dynamics.model.SystemDefinition;

/** The classes that may be on the wire, each with its fixed id. */
final class Registry {
    private static final int FIRST_ID = 32;

    /** A class's id is its place here, so new ones go last. */
    static final List<Class<?>> CLASSES = List.of(
            ActorRef.class,
            State.class,
            Matrizant.class,
            Orbit.class,
            double[].class,
            byte[].class,
            List.of().getClass(),
            List.of(0).getClass(),
            Map.of().getClass(),
            Map.of(0, 0).getClass(),
            ToCoordinator.Pull.class,
            ToCoordinator.Advanced.class,
            ToWorker.Advance.class,
            ToCoordinator.Census.class,
            Roster.class,
            Roster.Entry.class,
            Ticket.class,
            Side.class,
            Budget.class,
            Segment.class,
            Ending.class,
            Ending.Reason.class,
            Effort.class,
            Correction.Cause.class,
            Frontier.class,
            Frontier.Origin.class,
            Member.class,
            Station.class,
            Point.class,
            Layout.class,
            Frontier.Tally.class,
            Coordinates.class,
            Vary.class,
            Vary.Hold.class,
            Bifurcation.class,
            Scale.class,
            Symmetry.class,
            SystemDefinition.Radiation.class,
            SystemDefinition.Hill.class,
            SystemDefinition.Planar.class,
            SystemDefinition.Ode.class,
            Reflection.class,
            Closure.Reversible.class,
            Closure.Cyclic.class,
            Family.class,
            Method.class,
            Limits.class,
            Quantity.class,
            Range.class,
            SystemDefinition.Restricted.class,
            BuiltIn.class,
            ModeStart.class,
            BranchStart.class,
            OrbitStart.class,
            GridStart.class,
            CircleStart.class,
            GuessStart.class,
            Layout.Extreme.class);

    private Registry() {}

    static Kryo kryo(ActorRefResolver refs) {
        Kryo kryo = new Kryo(new ByIdOnly(), null);
        kryo.setRegistrationRequired(true);
        kryo.setMaxDepth(32);
        kryo.addDefaultSerializer(
                ActorRef.class,
                new Through<ActorRef<?>, String>(String.class, refs::toSerializationFormat, refs::resolveActorRef));
        kryo.addDefaultSerializer(State.class, new Through<>(double[].class, State::toArray, State::of));
        kryo.addDefaultSerializer(
                Matrizant.class, new Through<>(double[].class, Matrizant::toArray, Matrizant::ofRows));
        kryo.addDefaultSerializer(Orbit.class, new Through<>(byte[].class, OrbitBytes::pack, OrbitBytes::unpack));
        for (int i = 0; i < CLASSES.size(); i++) {
            kryo.register(CLASSES.get(i), FIRST_ID + i);
        }
        return kryo;
    }

    /** Never loads a class by a name from the wire, and takes each kind of actor reference for the interface. */
    private static final class ByIdOnly extends DefaultClassResolver {
        @Override
        @SuppressWarnings("rawtypes") // as Kryo declares it
        public Registration getRegistration(Class type) {
            return super.getRegistration(ActorRef.class.isAssignableFrom(type) ? ActorRef.class : type);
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
