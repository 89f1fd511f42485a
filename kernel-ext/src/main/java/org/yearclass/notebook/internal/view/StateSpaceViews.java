package org.yearclass.notebook.internal.view;

import java.util.List;

/** The results of state-space and production models. */
final class StateSpaceViews {
    static final List<Entry<?>> ENTRIES = List.of();

    private StateSpaceViews() {}
}
