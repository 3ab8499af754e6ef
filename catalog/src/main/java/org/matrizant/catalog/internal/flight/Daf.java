package org.matrizant.catalog.internal.flight;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** The layout of an SPK kernel, after NAIF's "DAF Required Reading" and "SPK Required Reading". */
final class Daf {
    /** The bytes of a record of the file. Addresses count doubles, from 1. */
    static final int RECORD = 1024;

    /** The doubles and the integers of a segment's summary, and their bytes. */
    static final int DOUBLES = 2;

    static final int INTEGERS = 6;
    static final int SUMMARY = 40;

    /** A record of summaries begins with the numbers of the next and the previous one, and its count. */
    static final int CONTROL = 24;

    static final int SUMMARIES = (RECORD - CONTROL) / SUMMARY;

    /** Places in the first record. */
    static final int SIZES = 8;

    static final int NAME = 16;
    static final int FORWARD = 76;
    static final int FORMAT = 88;
    static final int PROBE = 699;

    /** Bytes that a transfer as text would change. */
    static final byte[] PROBE_BYTES = "FTPSTR:\r:\n:\r\n:\r\0:\u0081:\u0010\u00ce:ENDFTP".getBytes(ISO_8859_1);

    /** The frame that SPICE calls J2000, in which JPL's ephemerides have the ICRF. */
    static final int J2000 = 1;

    private Daf() {}
}
