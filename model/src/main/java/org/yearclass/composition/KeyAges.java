package org.yearclass.composition;

import tech.tablesaw.api.Table;

/** An age composition from age-length keys. Only Yearclass implements this interface. */
public interface KeyAges extends AgeComposition {
    /**
     * The keys. A class starts at {@code lower_cm}, which is also {@code length_cm}.
     *
     * @return for each period, subarea, sex and class with measured fish, the {@code proportion} at each {@code age}
     *     and the {@code fish_aged} behind it; {@code filled} marks a class with none
     */
    Table key();

    /**
     * For each key, the {@code proportion} at each age with the {@code se} of Quinn and Deriso (1999), equation 8.14.
     * That treats fish as independent, so it is too low for fish that were caught together.
     */
    Table byKey();

    /**
     * Mean lengths of the scaled fish at each age. The length model takes this table as it is.
     *
     * @return for each period, sex and age: {@code mean_length_cm} (also as {@code length_cm}) and {@code sd_cm}, with
     *     the bootstrap's relative {@code bias} and {@code cv} from the otoliths alone
     */
    Table meanLengthAtAge();
}
