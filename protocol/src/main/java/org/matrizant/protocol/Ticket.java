package org.matrizant.protocol;

/**
 * Names one advance of one piece of work.
 *
 * @param key tells the piece from the others of its kind
 * @param sequence counts the changes to the piece: a result holds only for the number that it was begun at
 */
public record Ticket(String kind, long key, long sequence) {}
