package org.matrizant.dynamics.taylor;

import java.util.Collections;
import java.util.stream.Stream;
import org.matrizant.dynamics.expression.Elementary;
import org.matrizant.dynamics.expression.internal.Cardinal;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * The body of one generated method {@code (double[] work, int k)}, with the few operations that kernels need. A
 * "wide" value fills all lanes: it is a vector or, in the scalar twin, a double. In a batch every value is a vector, with one orbit to a lane.
 */
final class Code {
    static final Type VECTOR = Type.getObjectType("jdk/incubator/vector/DoubleVector");
    static final Type SPECIES = Type.getObjectType("jdk/incubator/vector/VectorSpecies");

    /** In place of a base: the offset is the whole index. */
    static final int ABSOLUTE = -1;

    private static final Type DOUBLE = Type.DOUBLE_TYPE;
    private static final Type INT = Type.INT_TYPE;
    private static final Type ARRAY = Type.getType(double[].class);
    private static final Type OPERAND = Type.getObjectType("jdk/incubator/vector/Vector");

    private final GeneratorAdapter out;
    private final boolean vector;

    private final int orbits;
    private final boolean batched;

    Code(GeneratorAdapter out, Lanes lanes, int orbits) {
        this.orbits = orbits;
        this.batched = orbits > 1;
        this.out = out;
        this.vector = lanes == Lanes.VECTOR;
    }

    /** A new int local that holds the argument k. */
    int argument() {
        out.loadArg(1);
        return keep(INT);
    }

    /** A new int local that holds {@code factor * local + shift}. */
    int affine(int local, int factor, int shift) {
        out.loadLocal(local);
        out.push(factor);
        out.math(GeneratorAdapter.MUL, INT);
        out.push(shift);
        out.math(GeneratorAdapter.ADD, INT);
        return keep(INT);
    }

    /** A new int local from two others and one of {@link GeneratorAdapter}'s operations. */
    int combine(int a, int operation, int b) {
        out.loadLocal(a);
        out.loadLocal(b);
        out.math(operation, INT);
        return keep(INT);
    }

    int integer(int value) {
        out.push(value);
        return keep(INT);
    }

    void increase(int local, int by) {
        out.iinc(local, by);
    }

    /** Repeats {@code body} while local {@code a} is less than local {@code b}. */
    void whileLess(int a, int b, Runnable body) {
        Label test = out.mark();
        ifLess(a, b, () -> {
            body.run();
            out.goTo(test);
        });
    }

    void ifLess(int a, int b, Runnable body) {
        Label end = out.newLabel();
        out.loadLocal(a);
        out.loadLocal(b);
        out.ifICmp(GeneratorAdapter.GE, end);
        body.run();
        out.mark(end);
    }

    void call(Type owner, Method method, int k) {
        out.loadArg(0);
        out.loadLocal(k);
        out.invokeStatic(owner, method);
    }

    void number(double value) {
        spread(batched, () -> out.push(value));
    }

    void toDouble(int local) {
        spread(batched, () -> {
            out.loadLocal(local);
            out.cast(INT, DOUBLE);
        });
    }

    /** A new double local that holds the reciprocal of an int local. */
    int reciprocal(int local) {
        spread(batched, () -> {
            out.push(1.0);
            out.loadLocal(local);
            out.cast(INT, DOUBLE);
            out.math(GeneratorAdapter.DIV, DOUBLE);
        });
        return keep();
    }

    void get(int local) {
        out.loadLocal(local);
    }

    void set(int local) {
        out.storeLocal(local);
    }

    /** Moves the double on the stack to a new local. */
    int keep() {
        return keep(batched ? VECTOR : DOUBLE);
    }

    private int keep(Type type) {
        int local = out.newLocal(type);
        out.storeLocal(local);
        return local;
    }

    void load(int base, int offset) {
        load(batched, base, offset);
    }

    private void load(boolean wide, int base, int offset) {
        if (wide) {
            species();
            address(base, offset);
            out.invokeStatic(VECTOR, new Method("fromArray", VECTOR, new Type[] {SPECIES, ARRAY, INT}));
        } else {
            address(base, offset);
            out.arrayLoad(DOUBLE);
        }
    }

    void store(int base, int offset, Runnable value) {
        store(batched, base, offset, value);
    }

    private void store(boolean wide, int base, int offset, Runnable value) {
        if (wide) {
            value.run();
            address(base, offset);
            out.invokeVirtual(VECTOR, new Method("intoArray", Type.VOID_TYPE, new Type[] {ARRAY, INT}));
        } else {
            address(base, offset);
            value.run();
            out.arrayStore(DOUBLE);
        }
    }

    private void address(int base, int offset) {
        out.loadArg(0);
        out.push(WorkArray.index(offset, orbits));
        if (base != ABSOLUTE) {
            out.loadLocal(base);
            if (batched) {
                out.push(orbits);
                out.math(GeneratorAdapter.MUL, INT);
            }
            out.math(GeneratorAdapter.ADD, INT);
        }
    }

    void add() {
        operate(batched, "add", GeneratorAdapter.ADD);
    }

    void subtract() {
        operate(batched, "sub", GeneratorAdapter.SUB);
    }

    void multiply() {
        operate(batched, "mul", GeneratorAdapter.MUL);
    }

    void divide() {
        operate(batched, "div", GeneratorAdapter.DIV);
    }

    private void operate(boolean wide, String name, int operation) {
        if (wide) {
            out.invokeVirtual(VECTOR, new Method(name, VECTOR, new Type[] {OPERAND}));
        } else {
            out.math(operation, DOUBLE);
        }
    }

    void root() {
        invoke(batched, "sqrt", 1);
    }

    /** a, b, c → a·b + c, rounded once. */
    void fma() {
        invoke(batched, "fma", 3);
    }

    /** Calls a function that {@link Math} and vectors have under one name. */
    private void invoke(boolean wide, String name, int arity) {
        if (wide) {
            out.invokeVirtual(
                    VECTOR,
                    new Method(
                            name,
                            VECTOR,
                            Collections.nCopies(arity - 1, OPERAND).toArray(Type[]::new)));
        } else {
            out.invokeStatic(
                    Type.getType(Math.class),
                    new Method(name, DOUBLE, Collections.nCopies(arity, DOUBLE).toArray(Type[]::new)));
        }
    }

    /** Replaces what a slot holds by a function of it. */
    void apply(int slot, Elementary function) {
        Type type = Type.getType(Elementary.class);
        lanewise("apply", slot, () -> out.getStatic(type, function.name(), type), type);
    }

    void differentiate(int slot, Cardinal function, int order) {
        Type type = Type.getType(Cardinal.class);
        Runnable arguments = () -> {
            out.getStatic(type, function.name(), type);
            out.push(order);
        };
        lanewise("differentiate", slot, arguments, type, INT);
    }

    void raise(int slot, double exponent) {
        lanewise("raise", slot, () -> out.push(exponent), DOUBLE);
    }

    private void lanewise(String name, int slot, Runnable arguments, Type... types) {
        address(ABSOLUTE, slot);
        out.push(orbits);
        arguments.run();
        Type[] all = Stream.concat(Stream.of(ARRAY, INT, INT), Stream.of(types)).toArray(Type[]::new);
        out.invokeStatic(Type.getType(Lanewise.class), new Method(name, Type.VOID_TYPE, all));
    }

    int keepWide() {
        return keep(vector ? VECTOR : DOUBLE);
    }

    void broadcast(Runnable scalar) {
        spread(vector && !batched, scalar);
    }

    private void spread(boolean wide, Runnable scalar) {
        if (wide) {
            species();
        }
        scalar.run();
        if (wide) {
            out.invokeStatic(VECTOR, new Method("broadcast", VECTOR, new Type[] {SPECIES, DOUBLE}));
        }
    }

    /** A new wide local that holds zeros. */
    int accumulator() {
        broadcast(() -> number(0));
        return keepWide();
    }

    void loadWide(int base, int offset) {
        load(vector, base, offset);
    }

    /** A new wide local with what a slot holds. */
    int loaded(int base, int offset) {
        loadWide(base, offset);
        return keepWide();
    }

    void storeWide(int base, int offset, Runnable value) {
        store(vector, base, offset, value);
    }

    /** Adds the product of the two wide values on the stack to a wide local. */
    void accumulate(int accumulator) {
        get(accumulator);
        fmaWide();
        set(accumulator);
    }

    /** One step of Horner's rule on a wide local: times another, plus what a slot holds. */
    void horner(int sum, int time, int base, int offset) {
        get(sum);
        get(time);
        loadWide(base, offset);
        fmaWide();
        set(sum);
    }

    void fmaWide() {
        invoke(vector, "fma", 3);
    }

    void addWide() {
        operate(vector, "add", GeneratorAdapter.ADD);
    }

    void multiplyWide() {
        operate(vector, "mul", GeneratorAdapter.MUL);
    }

    private void species() {
        out.getStatic(VECTOR, "SPECIES_PREFERRED", SPECIES);
    }
}
