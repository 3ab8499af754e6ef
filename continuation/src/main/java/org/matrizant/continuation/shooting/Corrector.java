package org.matrizant.continuation.shooting;

/** Moves a nearly periodic orbit onto its family. */
public interface Corrector {
    Correction correct(Guess guess);
}
