package org.matrizant.dynamics.taylor;

import java.util.Collections;
import org.matrizant.dynamics.expression.Elementary;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * The body of one generated method {@code (double[] work, int k)}, with the few operations that kernels need. A
 * "wide" value fills all lanes: it is a vector or, in the scalar twin, a double.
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

    Code(GeneratorAdapter out, Lanes lanes) {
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
        out.push(value);
    }

    void toDouble(int local) {
        out.loadLocal(local);
        out.cast(INT, DOUBLE);
    }

    /** A new double local that holds the reciprocal of an int local. */
    int reciprocal(int local) {
        number(1);
        toDouble(local);
        divide();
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
        return keep(DOUBLE);
    }

    private int keep(Type type) {
        int local = out.newLocal(type);
        out.storeLocal(local);
        return local;
    }

    void load(int base, int offset) {
        address(base, offset);
        out.arrayLoad(DOUBLE);
    }

    void store(int base, int offset, Runnable value) {
        address(base, offset);
        value.run();
        out.arrayStore(DOUBLE);
    }

    private void address(int base, int offset) {
        out.loadArg(0);
        out.push(offset);
        if (base != ABSOLUTE) {
            out.loadLocal(base);
            out.math(GeneratorAdapter.ADD, INT);
        }
    }

    void add() {
        out.math(GeneratorAdapter.ADD, DOUBLE);
    }

    void subtract() {
        out.math(GeneratorAdapter.SUB, DOUBLE);
    }

    void multiply() {
        out.math(GeneratorAdapter.MUL, DOUBLE);
    }

    void divide() {
        out.math(GeneratorAdapter.DIV, DOUBLE);
    }

    void negate() {
        out.math(GeneratorAdapter.NEG, DOUBLE);
    }

    /** a, b, c → a·b + c, rounded once. */
    void fma() {
        invoke(Math.class, "fma", 3);
    }

    /** Calls a static method from doubles to a double. */
    void invoke(Class<?> owner, String name, int arity) {
        out.invokeStatic(
                Type.getType(owner),
                new Method(name, DOUBLE, Collections.nCopies(arity, DOUBLE).toArray(Type[]::new)));
    }

    void elementary(Elementary function, Runnable argument) {
        Type type = Type.getType(Elementary.class);
        out.getStatic(type, function.name(), type);
        argument.run();
        out.invokeVirtual(type, new Method("of", DOUBLE, new Type[] {DOUBLE}));
    }

    int keepWide() {
        return keep(vector ? VECTOR : DOUBLE);
    }

    void broadcast(Runnable scalar) {
        species();
        scalar.run();
        if (vector) {
            out.invokeStatic(VECTOR, new Method("broadcast", VECTOR, new Type[] {SPECIES, DOUBLE}));
        }
    }

    /** A new wide local that holds zeros. */
    int accumulator() {
        broadcast(() -> number(0));
        return keepWide();
    }

    void loadWide(int base, int offset) {
        if (vector) {
            species();
            address(base, offset);
            out.invokeStatic(VECTOR, new Method("fromArray", VECTOR, new Type[] {SPECIES, ARRAY, INT}));
        } else {
            load(base, offset);
        }
    }

    void storeWide(int base, int offset, Runnable value) {
        if (vector) {
            value.run();
            address(base, offset);
            out.invokeVirtual(VECTOR, new Method("intoArray", Type.VOID_TYPE, new Type[] {ARRAY, INT}));
        } else {
            store(base, offset, value);
        }
    }

    /** Adds the product of the two wide values on the stack to a wide local. */
    void accumulate(int accumulator) {
        get(accumulator);
        fmaWide();
        set(accumulator);
    }

    void fmaWide() {
        wide("fma", this::fma, OPERAND, OPERAND);
    }

    void addWide() {
        wide("add", this::add, OPERAND);
    }

    void multiplyWide() {
        wide("mul", this::multiply, OPERAND);
    }

    private void wide(String name, Runnable scalar, Type... operands) {
        if (vector) {
            out.invokeVirtual(VECTOR, new Method(name, VECTOR, operands));
        } else {
            scalar.run();
        }
    }

    private void species() {
        if (vector) {
            out.getStatic(VECTOR, "SPECIES_PREFERRED", SPECIES);
        }
    }
}
