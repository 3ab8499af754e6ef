package org.matrizant.protocol;

/** What may cross from one node to another. */
public interface Message {}
