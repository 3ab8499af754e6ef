package org.matrizant.continuation.start;

import org.matrizant.continuation.shooting.Member;

/**
 * The first orbit of a family, with its tangent pointing forward.
 *
 * @param step the longest first step, in local units
 */
public record Seed(Member member, double step) {}
