package org.matrizant.protocol.work;

/**
 * A kind of work under its name, with the forms of its values. A line in {@code META-INF/services} registers it, so it
 * is public and has a public constructor without arguments.
 */
public interface WorkKind<D, C, I> extends Work<D, C, I> {
    /** It is stored, and so never changes. */
    String name();

    Form<D> definitions();

    Form<C> checkpoints();

    Form<I> items();
}
