package org.matrizant.catalog;

/**
 * Work that is no family, under the name that it has in a campaign.
 *
 * @param kind the name of its kind
 * @param definition as JSON, which only that kind can read
 */
public record NamedTask(String kind, String name, String definition) {}
