package org.yearclass.stock;

import org.yearclass.BaseResult;
import org.yearclass.InputException;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.data.Samples;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.stock.internal.tables.FromSamples;
import org.yearclass.stock.internal.tables.StockFiles;
import org.yearclass.stock.internal.tables.StockTables;
import tech.tablesaw.api.Table;

/** One stock's catches, biology, indices and compositions, checked, for {@link StockAssessment}. It carries the warnings of their sources. */
public final class StockData extends BaseResult {
    private static final long serialVersionUID = 1L;
    final StockTables tables;

    private StockData(StockTables tables) {
        super(new Warnings()
                .addAll(tables.warnings)
                .findings(
                        "Stock data, " + tables.firstYear + " to " + tables.lastYear + ": catches of "
                                + Words.count(tables.catches.size(), "fleet") + ", "
                                + Words.count(tables.indices.size(), "index", "indices") + ", "
                                + Words.count(
                                        tables.lengths.stream()
                                                .mapToInt(one -> one.years().size())
                                                .sum(),
                                        "length composition")
                                + " and "
                                + Words.count(
                                        tables.ages.stream()
                                                .mapToInt(one -> one.years().size())
                                                .sum(),
                                        "age composition"),
                        biology(tables)));
        this.tables = tables;
    }

    private static Rows biology(StockTables tables) {
        Rows rows = Rows.settings();
        tables.biology.traits().forEach((trait, known) -> rows.add(trait.label(), known.value()));
        return rows;
    }

    /**
     * Reads the tables {@code catches} and {@code biology}, and any of {@code indices}, {@code length_compositions}, {@code
     * age_compositions}, {@code weights_at_age}, {@code maturity_at_age}, {@code ageing_error} and {@code samples}.
     *
     * @param folderOrWorkbook whose files or sheets have those names, and the columns that the other methods here describe
     * @return the data, with a warning of anything else that is there
     * @throws InputException if a table is missing or cannot be used
     */
    public static StockData read(String folderOrWorkbook) {
        return new StockData(StockFiles.read(folderOrWorkbook));
    }

    /**
     * Starts from the two tables that every stock needs.
     *
     * @param catches {@code year} and {@code catch_t}, and any {@code fleet}. They set the model's years.
     * @param biology {@code parameter} and {@code value}, with rows among linf_cm, k, t0, length_cv, weight_a and weight_b
     *     (kg = a cm^b), natural_mortality, maturity_l50_cm, maturity_l95_cm, steepness, sigma_r and plus_age. A row with a
     *     {@code cv} is estimated, under a prior with that spread.
     * @return data that still need an index or compositions
     * @throws InputException if a year between the first and last has no row, or a value is unknown or impossible
     */
    public static StockData of(Table catches, Table biology) {
        return new StockData(new StockTables(catches, biology));
    }

    /**
     * Adds indices of abundance, such as a survey's or a standardised catch rate's {@code forAssessment}.
     *
     * @param table {@code year}, {@code value} and {@code cv}; and any of {@code series}, the {@code fleet} whose selectivity it shares,
     *     its {@code time} as a share of the year (0.5), and its {@code unit} (biomass or numbers)
     * @return a copy with them
     * @throws InputException if a column is missing, a row is repeated or impossible, or its years miss those of the catches
     */
    public StockData indices(Table table) {
        return new StockData(tables.withIndices(table));
    }

    /**
     * Adds length compositions. A class with no row has no fish.
     *
     * @param table {@code year}, {@code length_cm} (the class's centre) and {@code count}; and any of {@code fleet}, {@code sex} and {@code effective_n}
     * @return a copy with them
     * @throws InputException if a column is missing, a row is repeated or impossible, or its years miss those of the catches
     */
    public StockData lengths(Table table) {
        return new StockData(tables.withLengths(table));
    }

    /**
     * Adds length frequencies, each worth its bootstrap's effective size, or else its measured fish.
     *
     * @param fleet the fishery or index that they are of
     * @param frequencies one for each year
     * @return a copy with them
     * @throws InputException if a column is missing, a row is repeated or impossible, or its years miss those of the catches
     */
    public StockData lengths(String fleet, LengthFrequencies frequencies) {
        return new StockData(tables.withLengths(FromSamples.lengthTable(fleet, frequencies)));
    }

    /**
     * Adds age compositions, such as {@code AgeComposition.forAssessment} gives. A year's last age holds all older fish.
     *
     * @param table {@code year}, {@code age}, and {@code proportion} with {@code effective_n} or else {@code count}; and any of {@code series} (or
     *     {@code fleet}), {@code sex} and {@code plus_group}
     * @return a copy with them
     * @throws InputException if a column is missing, a row is repeated or impossible, or its years miss those of the catches
     */
    public StockData ages(Table table) {
        return new StockData(tables.withAges(table));
    }

    /**
     * Takes measured weights in place of those from the growth curve, for the stock and the catch alike.
     *
     * @param table {@code age} and {@code weight_kg}, and any {@code year}
     * @return a copy with them
     * @throws InputException if a column is missing, a row is repeated or impossible, or its years miss those of the catches
     */
    public StockData weightsAtAge(Table table) {
        return new StockData(tables.withWeights(table));
    }

    /**
     * Takes maturity at age in place of that at length.
     *
     * @param table {@code age} and the {@code proportion} that is mature, and any {@code year}
     * @return a copy with them
     * @throws InputException if a column is missing, a row is repeated or impossible, or its years miss those of the catches
     */
    public StockData maturityAtAge(Table table) {
        return new StockData(tables.withMaturity(table));
    }

    /**
     * Allows for misread ages in every age composition.
     *
     * @param table {@code true_age}, {@code observed_age} and {@code probability}, as {@code ReaderAgreement.ageingError()} gives
     * @return a copy with them
     * @throws InputException if a column is missing, a row is repeated or impossible, or its years miss those of the catches
     */
    public StockData ageingError(Table table) {
        return new StockData(tables.withAgeingError(table));
    }

    /**
     * Adds what raw samples give: ages in each year with 50 aged fish or more, lengths in the others, and a survey's
     * index. They also give growth and the length-weight relation, unless the biology has those.
     *
     * @param fleet the fishery that was sampled, or a name for the survey
     * @param samples with years or dates
     * @return a copy with them
     * @throws InputException if a column is missing, a row is repeated or impossible, or its years miss those of the catches
     */
    public StockData samples(String fleet, Samples samples) {
        return new StockData(FromSamples.added(tables, samples, fleet));
    }

    /**
     * What there is for each year.
     *
     * @return for each kind of {@code data}, {@code series} and {@code year}: the catch or index as {@code value}, its {@code cv}, or a
     *     composition's {@code effective_n}
     */
    public Table table() {
        return tables.coverage().toTable();
    }
}
