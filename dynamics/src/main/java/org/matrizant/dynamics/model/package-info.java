/** Dynamical systems: their equations, parameters, bodies and symmetries. */
@NullMarked
package org.matrizant.dynamics.model;

import org.jspecify.annotations.NullMarked;
