package org.matrizant.coordinator.work;

import org.matrizant.protocol.work.Form;
import org.matrizant.protocol.work.WorkKind;

/** A kind of work whose values are all JSON. */
public abstract class JsonKind<D, C, I> implements WorkKind<D, C, I> {
    private final String name;
    private final Form<D> definitions;
    private final Form<C> checkpoints;
    private final Form<I> items;

    protected JsonKind(String name, Class<D> definition, Class<C> checkpoint, Class<I> item) {
        this.name = name;
        definitions = new JsonForm<>(definition);
        checkpoints = new JsonForm<>(checkpoint);
        items = new JsonForm<>(item);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Form<D> definitions() {
        return definitions;
    }

    @Override
    public Form<C> checkpoints() {
        return checkpoints;
    }

    @Override
    public Form<I> items() {
        return items;
    }
}
