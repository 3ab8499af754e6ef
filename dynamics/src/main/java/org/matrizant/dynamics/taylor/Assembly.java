package org.matrizant.dynamics.taylor;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** A class of {@link Routines} under construction. No text of a user's ever enters it: only numbers and indices. */
final class Assembly {
    private static final Type SELF = Type.getObjectType(Type.getInternalName(Routines.class) + "Generated");
    private static final String SIGNATURE = "([DI)V";

    /** A generated method, which other generated code calls with an int local as its k. */
    interface Subroutine {
        void call(Code caller, int k);
    }

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final Lanes lanes;
    private int subroutines;

    private final int orbits;

    /** With several orbits, every number is a vector that holds it for each of them. */
    Assembly(Lanes lanes, int orbits) {
        this.orbits = orbits;
        this.lanes = lanes;
        String[] interfaces = {Type.getInternalName(Routines.class)};
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, SELF.getInternalName(), null, "java/lang/Object", interfaces);
        Method constructor = Method.getMethod("void <init>()");
        GeneratorAdapter out = new GeneratorAdapter(Opcodes.ACC_PUBLIC, constructor, null, null, writer);
        out.loadThis();
        out.invokeConstructor(Type.getType(Object.class), constructor);
        out.returnValue();
        out.endMethod();
    }

    /** Adds a private method. HotSpot compiles none of over 8,000 bytes, so callers cut their work into many. */
    Subroutine subroutine(String purpose, Consumer<Code> body) {
        Method method = new Method(purpose + subroutines++, SIGNATURE);
        define(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC, method, body);
        return (caller, k) -> caller.call(SELF, method, k);
    }

    /** Adds the subroutines for {@code count} pieces of work, and returns one that runs them in turn. */
    Subroutine sequence(String purpose, int count, IntFunction<Consumer<Code>> piece) {
        List<Subroutine> parts = IntStream.range(0, count)
                .mapToObj(i -> subroutine(purpose, piece.apply(i)))
                .toList();
        return (caller, k) -> parts.forEach(part -> part.call(caller, k));
    }

    void implement(String routine, Consumer<Code> body) {
        define(Opcodes.ACC_PUBLIC, new Method(routine, SIGNATURE), body);
    }

    private void define(int access, Method method, Consumer<Code> body) {
        GeneratorAdapter out = new GeneratorAdapter(access, method, null, null, writer);
        body.accept(new Code(out, lanes, orbits));
        out.returnValue();
        out.endMethod();
    }

    /** The size of a method in operands, which is less with vectors: past its budget the JIT puts them on the heap. */
    double room(int operands) {
        return orbits > 1 ? 30 : operands;
    }

    boolean isBatched() {
        return orbits > 1;
    }

    /** Whether this is a batch on a processor with 32 vector registers, as those with eight lanes have. */
    boolean hasManyRegisters() {
        return orbits >= 8;
    }

    /** Loads the class as a hidden one, which is unloaded with its last user. */
    Routines load() {
        writer.visitEnd();
        try {
            Class<?> type = MethodHandles.lookup()
                    .defineHiddenClass(writer.toByteArray(), true)
                    .lookupClass();
            return (Routines) type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the generated kernel does not load", e);
        }
    }

    /** Cuts items into runs whose weights sum to at most {@code limit}, or that hold one item. */
    static <T> List<List<T>> runs(List<T> items, ToDoubleFunction<T> weight, double limit) {
        List<List<T>> runs = new ArrayList<>();
        double filled = Double.POSITIVE_INFINITY;
        for (T item : items) {
            filled += weight.applyAsDouble(item);
            if (filled > limit) {
                runs.add(new ArrayList<>());
                filled = weight.applyAsDouble(item);
            }
            runs.get(runs.size() - 1).add(item);
        }
        return runs;
    }
}
