package org.yearclass.lengthadvice.internal.input;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Sex;
import org.yearclass.internal.Options;
import org.yearclass.internal.Words;

/** A life history as the user gave it. NaN is not given. Only a fresh copy is ever changed. */
public final class LifeOptions extends Options {
    private static final long serialVersionUID = 1L;

    final GrowthDraws growth;
    public double k = Double.NaN;
    public double lengthCv = Double.NaN;
    public double naturalMortality = Double.NaN;
    public double mOverK = Double.NaN;
    public double longevity = Double.NaN;
    public double temperatureC = Double.NaN;
    public double maturityL50Cm = Double.NaN;
    public double maturityL95Cm = Double.NaN;
    public double linfCv;
    public double kCv;
    public double mortalityCv;
    public @Nullable LengthWeight lengthWeight;
    public @Nullable Sex sex;
    public String stock = "";

    public LifeOptions(GrowthDraws growth) {
        this.growth = growth;
    }

    /** What was given, under the names of the report's parameters. */
    Map<String, String> given() {
        Map<String, Double> numbers = new LinkedHashMap<>();
        numbers.put("k", k);
        numbers.put("length_cv", lengthCv);
        numbers.put("natural_mortality", naturalMortality);
        numbers.put("m_over_k", mOverK);
        numbers.put("longevity", longevity);
        numbers.put("temperature_c", temperatureC);
        numbers.put("maturity_l50_cm", maturityL50Cm);
        numbers.put("maturity_l95_cm", maturityL95Cm);
        numbers.put("linf_cv", linfCv);
        numbers.put("k_cv", kCv);
        numbers.put("mortality_cv", mortalityCv);
        numbers.values().removeIf(value -> !(value > 0));
        Map<String, String> given = new LinkedHashMap<>(Map.of("growth", growth.source()));
        numbers.forEach((name, value) -> given.put(name, Words.exact(value)));
        given.put("weight", lengthWeight == null ? "" : lengthWeight.toString());
        given.put("sex", sex == null ? "" : Words.of(sex));
        given.put("stock", stock);
        given.values().removeIf(String::isEmpty);
        return given;
    }

    @Override
    public String toString() {
        return given().entrySet().stream()
                .map(entry -> entry.getKey() + " " + entry.getValue())
                .collect(Collectors.joining(", "));
    }
}
