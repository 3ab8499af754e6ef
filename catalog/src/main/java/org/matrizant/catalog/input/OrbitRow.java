package org.matrizant.catalog.input;

import org.matrizant.dynamics.State;
import org.matrizant.dynamics.model.SystemDefinition;

/**
 * An orbit as a file gives it, in normalised units. A number that it lacks is NaN.
 *
 * @param place the file and the line, for messages
 * @param number its place among the file's rows, counted from 1
 * @param family as the file names it, or empty
 */
public record OrbitRow(
        String place, int number, String family, SystemDefinition system, State state, double period, double jacobi) {}
