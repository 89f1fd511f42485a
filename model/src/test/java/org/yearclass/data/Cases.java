package org.yearclass.data;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Objects;

/** The small inputs that an earlier version refused or misread. */
final class Cases {
    private Cases() {}

    static String path(String name) {
        try {
            return Path.of(Objects.requireNonNull(Cases.class.getResource("cases/" + name), name)
                            .toURI())
                    .toString();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
