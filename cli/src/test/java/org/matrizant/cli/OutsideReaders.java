package org.matrizant.cli;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.orekit.bodies.CelestialBody;
import org.orekit.data.DataSource;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.files.stk.STKEphemerisFile;
import org.orekit.files.stk.STKEphemerisFileParser;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.utils.TimeStampedPVCoordinates;

/** Orekit as a reader of our files. It has no data here but the last three leap seconds. */
final class OutsideReaders {
    static final LazyLoadedDataContext CONTEXT = new LazyLoadedDataContext();

    static {
        CONTEXT.getTimeScales()
                .addUTCTAIOffsetsLoader(() -> List.of(
                        new OffsetModel(new DateComponents(2012, 7, 1), 35),
                        new OffsetModel(new DateComponents(2015, 7, 1), 36),
                        new OffsetModel(new DateComponents(2017, 1, 1), 37)));
    }

    static {
        // The parser looks the centre up, though it need not know where that is.
        for (String body : List.of("Earth", "Moon", "solar system barycenter")) {
            CONTEXT.getCelestialBodies().addCelestialBodyLoader(body, name -> (CelestialBody) Proxy.newProxyInstance(
                    CelestialBody.class.getClassLoader(),
                    new Class<?>[] {CelestialBody.class},
                    (proxy, method, arguments) -> switch (method.getName()) {
                        case "getName" -> name;
                        case "getGM" -> 1.0;
                        default -> CONTEXT.getFrames().getGCRF();
                    }));
        }
    }

    private OutsideReaders() {}

    static OemSegment oem(Path file) {
        return new ParserBuilder(CONTEXT)
                .buildOemParser()
                .parseMessage(new DataSource(file.toFile()))
                .getSegments()
                .get(0);
    }

    static List<TimeStampedPVCoordinates> stk(Path file) {
        return new STKEphemerisFileParser(
                        "ours",
                        1,
                        CONTEXT.getTimeScales().getUTC(),
                        Map.of(
                                STKEphemerisFile.STKCoordinateSystem.ICRF,
                                CONTEXT.getFrames().getGCRF()))
                .parse(new DataSource(file.toFile()))
                .getSatellites()
                .get("ours")
                .getSegments()
                .get(0)
                .getCoordinates();
    }

    /** In seconds after J2000. */
    static double tdb(AbsoluteDate date) {
        var clock = date.getComponents(CONTEXT.getTimeScales().getTDB());
        return clock.getDate().getJ2000Day() * 86_400.0
                - 43_200
                + clock.getTime().getSecondsInLocalDay();
    }
}
