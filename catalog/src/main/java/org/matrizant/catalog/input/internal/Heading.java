package org.matrizant.catalog.input.internal;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.dynamics.model.RotatingFrame;
import org.matrizant.dynamics.model.Scale;

/**
 * What a column's heading means.
 *
 * @param meaning a variable or a parameter by our name for it, or one of the constants here
 * @param unit what stands in brackets or after the name, in lower case
 * @param weak whether the name has other uses too, so that it gives way to another column of the same meaning
 */
record Heading(int column, String text, String meaning, Form form, String unit, boolean weak) {
    static final String PERIOD = "period";
    static final String JACOBI = "jacobi";
    static final String STABILITY = "stability";
    static final String FAMILY = "family";

    /** With blanks, which no variable's name has. */
    static final String NAME = "its name";

    static final String HEIGHT = "its height";

    /** How a column's number is related to what it means. */
    enum Form {
        PLAIN("", ""),
        MOMENTUM("", ""),
        HALF("T/2", "the period's column is half the period"),
        QUARTER("T/4", "the period's column is a quarter of the period"),
        SHIFTED("C_shifted", "the Jacobi constant includes mu(1 - mu)"),
        ENERGY("H", "the Jacobi constant's column is the energy, -C/2"),
        SHIFTED_ENERGY("H_shifted", "the Jacobi constant's column is the energy, -(C + mu(1 - mu))/2");

        final String heading;
        final String explanation;

        Form(String heading, String explanation) {
            this.heading = heading;
            this.explanation = explanation;
        }
    }

    private record Usual(Pattern names, String meaning, Form form, boolean weak) {}

    private static final int LONGEST = 200;
    private static final Pattern UNIT = Pattern.compile(
            "[(\\[]([^)\\]]*)[)\\]]$|(?:[_ ,/]|,? in )(km2_s2|k?m[/_]s|kmps|kms|km|days?|hours|sec|lu|du|tu|vu|nd)$");
    private static final Pattern NORMALISED = Pattern.compile(
            "|[-–—]+|1|(?:[ldtv]u|[-/^*21])+|n[./]?d\\.?|ndim|non-?dim[\\w.]*|dimensionless|unitless|normali[sz]ed|canonical|adim\\w*");
    private static final Pattern DRESS = Pattern.compile("\\\\(?:math\\w\\w|text\\w*|rm)|[\\s_$\\\\{}`-]|\\*\\*");
    private static final List<Usual> USUAL = new ArrayList<>();

    static {
        List<String> greek = List.of("(?:xi|ξ)", "(?:eta|η)", "(?:zeta|ζ)");
        String rate = "(?:v#|#v|vel#|velocity#|#0?dot|dot#|#0?['’′]|#0?\u0307|d#0?(?:/?dt)?|#d|#p)[0oi]?";
        for (int i = 0; i < 3; i++) {
            String axis = RotatingFrame.SPACE.get(i);
            usual("(?:r|pos|position)?" + axis + "[0oi]?", axis, Form.PLAIN, false);
            usual(rate.replace("#", axis), "v" + axis, Form.PLAIN, false);
            usual("p" + axis + "[0oi]?", "v" + axis, Form.MOMENTUM, true);
            usual("uvw".charAt(i) + "0?", "v" + axis, Form.PLAIN, true);
            usual(greek.get(i) + "0?", axis, Form.PLAIN, true);
            usual(rate.replace("#", greek.get(i)), "v" + axis, Form.PLAIN, true);
        }
        usual("t|tp|p|per|period|fullperiod|orbitalperiod|orbitperiod|t0", PERIOD, Form.PLAIN, false);
        usual("tau|τ|tf|periodt|tperiod", PERIOD, Form.PLAIN, true);
        usual("[tp]/2|t1[/⁄]2|thalf|half[tp]|halfperiod|period/2|0.5t", PERIOD, Form.HALF, false);
        usual("[tp]/4|t1[/⁄]4|quarterperiod|period/4", PERIOD, Form.QUARTER, false);
        usual("c|c0|cj|jc|j|jacobi(?:constant|const|integral)?|gamma|γ", JACOBI, Form.PLAIN, false);
        usual("jacobic|cjacobi|jacobienergy|jacobian?constant|jac", JACOBI, Form.PLAIN, true);
        usual("cshifted", JACOBI, Form.SHIFTED, false);
        usual("energy|hamiltonian", JACOBI, Form.ENERGY, true);
        usual("hshifted", JACOBI, Form.SHIFTED_ENERGY, false);
        usual("stability(?:index)?|stab(?:index)?|si|nu|ν", STABILITY, Form.PLAIN, true);
        usual("mu|μ|massratio|massparameter", "mu", Form.PLAIN, false);
        usual("q1", "q1", Form.PLAIN, false);
        usual("q2", "q2", Form.PLAIN, false);
        usual("family", FAMILY, Form.PLAIN, false);
        usual("(?:orbit)?(?:name|label)|orbit", NAME, Form.PLAIN, true);
        usual("az|zamp(?:litude)?|amp(?:litude)?z|zmax", HEIGHT, Form.PLAIN, true);
    }

    private static void usual(String names, String meaning, Form form, boolean weak) {
        USUAL.add(new Usual(Pattern.compile(names), meaning, form, weak));
    }

    /** The meaning of a heading, if it has one. A system's own names go before the usual ones. */
    static Optional<Heading> of(int column, String given, Vocabulary names) {
        String text = given.strip();
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Optional<String> own = names.own() ? own(text, names) : Optional.empty();
        if (own.isPresent()) {
            return Optional.of(new Heading(
                    column, text, own.get(), Form.PLAIN, "", !own.get().equals(text)));
        }
        String lower = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^[#%\\s]+", "")
                .replace("(0)", "0")
                .replaceFirst("^init(?:ial)?[ _]|[ _](?:init(?:ial)?|ic|start)\\b", "");
        Matcher unit = UNIT.matcher(lower);
        boolean found = unit.find();
        // In lower case these two are an eccentricity and a height.
        String name = text.matches("[EH](?:[ _(\\[].*)?") && (found ? unit.start() : text.length()) <= 2
                ? "energy"
                : DRESS.matcher(found ? lower.substring(0, unit.start()) : lower)
                        .replaceAll("");
        // A small t may be the time of the state, beside a column of periods.
        return USUAL.stream()
                .filter(usual -> usual.names.matcher(name).matches())
                .findFirst()
                .filter(usual -> names.has(usual.meaning)
                        || List.of(PERIOD, JACOBI, STABILITY, FAMILY, NAME).contains(usual.meaning)
                        || (usual.meaning.equals(HEIGHT) && names.mechanical()))
                .filter(usual -> names.mechanical() || usual.form != Form.MOMENTUM)
                .map(usual -> new Heading(
                        column,
                        text,
                        usual.meaning,
                        usual.form,
                        found ? unit(requireNonNullElse(unit.group(1), unit.group(2))) : "",
                        usual.weak || text.matches("t_?0?")));
    }

    /** One of a system's names, perhaps marked as an initial value: V, V0, V_0 or V(0). */
    private static Optional<String> own(String text, Vocabulary names) {
        String bare = text.replaceAll("[$\\\\{}]", "");
        return Stream.of(bare, bare.replaceFirst("(?:_?0|\\(0\\))$", ""))
                .filter(name ->
                        names.variables().contains(name) || names.parameters().contains(name))
                .findFirst();
    }

    /** A unit in one spelling. */
    static String unit(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s()\\[\\]^${}]", "")
                .replaceFirst("^(k?m)(?:_s|ps|/sec|[.·*]?s[-−]1)$|^(km)s$", "$1$2/s")
                .replace("km2_s2", "km2/s2");
    }

    static boolean isUnit(String text) {
        String unit = unit(text);
        return !unit.isEmpty()
                && (NORMALISED.matcher(unit).matches() || Dimension.ofUnit(unit).isPresent());
    }

    Heading in(String otherUnit) {
        return new Heading(column, text, meaning, form, otherUnit, weak);
    }

    Heading as(Form other) {
        return new Heading(column, text, meaning, other, unit, weak);
    }

    boolean isNormalised() {
        return NORMALISED.matcher(unit).matches();
    }

    /** A heading that reads back to this. */
    String canonical() {
        String name = switch (meaning) {
            case PERIOD -> "T";
            case JACOBI -> "C";
            case NAME -> "name";
            case HEIGHT -> "Az";
            default -> form == Form.MOMENTUM ? meaning.replace('v', 'p') : meaning;
        };
        return (form.heading.isEmpty() ? name : form.heading) + (unit.isEmpty() ? "" : "(" + unit + ")");
    }

    /**
     * The system's normalised unit, in this column's.
     *
     * @param physical whether a column with no unit is in km, km/s, days or km²/s²
     */
    double scale(Optional<Scale> units, Vocabulary names, boolean physical) {
        if (isNormalised() && !(physical && unit.isEmpty())) {
            return 1;
        }
        Scale scale = units.orElseThrow(() -> new BadInput("the column " + Names.quote(text)
                + " has a physical unit, which needs a named system, or the units of length and time"));
        if (meaning.equals(PERIOD)) {
            return unit.isEmpty() ? scale.days() : scale.time() / size(Dimension.TIME);
        }
        if (meaning.equals(JACOBI)) {
            return scale.speed() * scale.speed() / size(Dimension.ENERGY);
        }
        return names.isPosition(meaning)
                ? scale.length() * (1 / size(Dimension.LENGTH))
                : scale.speed() * (1 / size(Dimension.SPEED));
    }

    private double size(Dimension dimension) {
        if (!unit.isEmpty() && !dimension.sizes.containsKey(unit)) {
            throw new BadInput("the column " + Names.quote(text) + " has the unit " + Names.quote(unit)
                    + ", which is not known for it; known are " + dimension.choices + ", and nd for normalised");
        }
        return dimension.sizes.getOrDefault(unit, 1.0);
    }
}
