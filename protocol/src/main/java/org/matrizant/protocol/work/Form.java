package org.matrizant.protocol.work;

/** How values of a type are sent and stored. */
public interface Form<T> {
    byte[] write(T value);

    T read(byte[] bytes);
}
