package org.yearclass.notebook.internal.view;

import java.util.function.BiFunction;

/** How results of one type are shown. */
record Entry<T>(Class<T> type, BiFunction<T, Html, Html> body) {
    Html draw(Object result, Html view) {
        return body.apply(type.cast(result), view);
    }
}
