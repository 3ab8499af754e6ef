package org.matrizant.coordinator.campaign;

import java.nio.file.Path;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.matrizant.catalog.input.BadInput;
import org.matrizant.catalog.input.Names;
import org.matrizant.catalog.input.Numbers;
import org.matrizant.catalog.input.internal.Amount;
import org.matrizant.catalog.input.internal.Dimension;
import org.matrizant.continuation.trace.Range;
import org.matrizant.dynamics.expression.ExpressionParser;
import org.matrizant.dynamics.model.SystemDefinition;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/**
 * A value in a campaign file. Whatever is wrong with it is told with its file, line and column.
 *
 * @param key under which it stands, or "" at the top
 * @param notes is told what the user should know of a file that is not refused
 * @param file beside which the files lie that it names; null in a text, which may name none
 */
public record Value(
        String source,
        String key,
        Node node,
        Consumer<String> notes,
        @Nullable Path file) {
    /** A key with an alias for its value. */
    private static final Pattern ALIAS = Pattern.compile("[^:]*:\\s*\\*[^\\s,\\]}]+");

    /** Keys with their values. */
    public record Keys(Value whole, Map<String, Value> values) {
        public Optional<Value> get(String key) {
            return Optional.ofNullable(values.get(key))
                    .filter(value -> !value.node.getTag().equals(Tag.NULL));
        }

        public Value need(String key) {
            return get(key).orElseThrow(() -> whole.refusal("'" + key + "' is missing"));
        }

        public boolean flag(String key) {
            return get(key).map(Value::flag).orElse(false);
        }

        boolean has(String key) {
            return values.containsKey(key);
        }

        public double number(String key, double otherwise) {
            return get(key).map(Value::number).orElse(otherwise);
        }
    }

    public BadInput refusal(String cause) {
        return new BadInput(Yaml.place(source, node.getStartMark()) + (key.isEmpty() ? "" : key + ": ") + cause);
    }

    public void note(String remark) {
        notes.accept(Yaml.place(source, node.getStartMark()) + key + ": " + remark);
    }

    /** The same value as it stands in a file. */
    Value in(Path other) {
        return new Value(source, key, node, notes, other);
    }

    /** Runs a check that knows nothing of files, and gives its refusal this place. */
    public <T> T checking(Supplier<T> check) {
        try {
            return check.get();
        } catch (BadInput | IllegalArgumentException e) {
            throw refusal(String.valueOf(e.getMessage()));
        }
    }

    public boolean isText() {
        return node instanceof ScalarNode;
    }

    public boolean isList() {
        return node instanceof SequenceNode;
    }

    public String text() {
        return verbatim().strip();
    }

    /** The bytes of a value that is tagged {@code !!binary}, which are in Base64. */
    public Optional<byte[]> binary() {
        if (!node.getTag().equals(Tag.BINARY)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Base64.getDecoder().decode(text().replaceAll("\\s", "")));
        } catch (IllegalArgumentException e) {
            throw refusal("this is not Base64");
        }
    }

    /** The text with the blanks about it, since a table's first cell may be empty. */
    String verbatim() {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        throw refusal("expected one value, not " + shape());
    }

    /** The text of an expression in these symbols. */
    public String expression(Collection<String> symbols) {
        String text = text();
        checking(() -> ExpressionParser.parse(text, symbols));
        return text;
    }

    /** Where one of this mapping's keys begins in its text, in code points. */
    int placeOf(String key) {
        return pair(key).getKeyNode().getStartMark().orElseThrow().getIndex();
    }

    private NodeTuple pair(String key) {
        return ((MappingNode) node)
                .getValue().stream()
                        .filter(pair -> pair.getKeyNode() instanceof ScalarNode label
                                && label.getValue().strip().equals(key))
                        .findFirst()
                        .orElseThrow();
    }

    /** Writes something else in place of one of this mapping's keys and its value, in the text that it was read from. */
    void replace(StringBuilder text, String key, String replacement) {
        int from = text.offsetByCodePoints(0, placeOf(key));
        Node value = pair(key).getValueNode();
        // A list in block style ends where the next key begins, and an alias has the place of its anchor.
        while (value instanceof SequenceNode list && list.getFlowStyle() == FlowStyle.BLOCK) {
            value = list.getValue().get(list.getValue().size() - 1);
        }
        int end = value.getEndMark().orElseThrow().getIndex();
        Matcher alias = ALIAS.matcher(text).region(from, text.length());
        boolean aliased = alias.lookingAt();
        if (!aliased && end < placeOf(key)) {
            throw refusal("'" + key + "' ends in an alias, and so cannot be sent along; write the name itself");
        }
        text.replace(from, aliased ? alias.end() : text.offsetByCodePoints(0, end), replacement);
    }

    /** What a parser that knows nothing of files makes of its text. */
    public <T> T parsed(Function<String, T> parse) {
        String text = text();
        return checking(() -> parse.apply(text));
    }

    public String name() {
        return parsed(Names::checked);
    }

    public double number() {
        return parsed(Numbers::parse);
    }

    /** A number that may carry a unit, in the system's normalised ones. */
    public double amount(Dimension dimension, SystemDefinition system) {
        return parsed(text -> Amount.parse(text).normalised(dimension, system));
    }

    /** The same within a range of normalised values. */
    public double amount(Dimension dimension, SystemDefinition system, double least, double most) {
        return within(amount(dimension, system), least, most);
    }

    /** A length above zero, in km unless it says otherwise. */
    double kilometres() {
        return parsed(text -> Amount.size(text, Dimension.LENGTH));
    }

    public double number(double least, double most) {
        return within(number(), least, most);
    }

    private double within(double number, double least, double most) {
        if (number < least || number > most) {
            throw refusal("must lie in " + new Range(least, most) + ", not " + text());
        }
        return number;
    }

    public double positive() {
        return positive(number());
    }

    /** Checks what has been read from it. */
    public double positive(double number) {
        if (number <= 0) {
            throw refusal("must be above 0, not " + text());
        }
        return number;
    }

    public int integer(int least, int most) {
        return parsed(text -> Numbers.whole(text, least, most));
    }

    public boolean flag() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw refusal("expected true or false, not " + shape());
        };
    }

    public <T> T oneOf(String what, Map<String, T> known) {
        return parsed(text -> Names.pick(what, text, known));
    }

    /** The items of a list; a lone value is a list of one. */
    public List<Value> list() {
        return node instanceof SequenceNode sequence
                ? sequence.getValue().stream()
                        .map(item -> new Value(source, key, item, notes, file))
                        .toList()
                : List.of(this);
    }

    /** A mapping with only these keys, or with any when none is named. */
    public Keys keys(String... allowed) {
        if (!(node instanceof MappingNode mapping)) {
            throw refusal("expected keys with values"
                    + (allowed.length > 0 ? " (" + String.join(", ", allowed) + ")" : "") + ", not " + shape());
        }
        Map<String, Value> values = new LinkedHashMap<>();
        for (NodeTuple pair : mapping.getValue()) {
            Value label = new Value(source, key, pair.getKeyNode(), notes, file);
            String name = label.text();
            if (allowed.length > 0 && !List.of(allowed).contains(name)) {
                throw label.refusal(Names.unknown("key", name, List.of(allowed)));
            }
            if (values.put(name, new Value(source, name.replaceAll("\\p{Cc}", "?"), pair.getValueNode(), notes, file))
                    != null) {
                throw label.refusal("the key " + Names.quote(name) + " stands twice");
            }
        }
        return new Keys(this, values);
    }

    private String shape() {
        if (node instanceof ScalarNode scalar) {
            return Names.quote(scalar.getValue());
        }
        return isList() ? "a list" : "keys with values";
    }
}
