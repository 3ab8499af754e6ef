/** The members of a family between its stored orbits, and what is measured along one orbit. */
@NullMarked
package org.matrizant.continuation.internal.member;

import org.jspecify.annotations.NullMarked;
