package org.matrizant.protocol.work;

/**
 * How much one advance may do. It ends soon after either number is used up.
 *
 * @param bytes of its items
 * @param steps of the Taylor method, or work that takes as long
 */
public record Budget(int bytes, long steps) {}
