/** What a kind of work is. Messages, worker and schedule know this much, and no kind by name. */
@NullMarked
package org.matrizant.protocol.work;

import org.jspecify.annotations.NullMarked;
