/** Connections, transactions, the schema, and what differs between the databases. */
@NullMarked
package org.matrizant.catalog.sql;

import org.jspecify.annotations.NullMarked;
