package org.yearclass.growth.internal.model;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.yearclass.growth.LengthLikelihood;
import org.yearclass.growth.internal.input.DataReader;
import org.yearclass.growth.internal.input.Effect;
import org.yearclass.growth.internal.input.ModelData;
import org.yearclass.growth.internal.input.ModelOptions;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.growth.internal.input.Source;

/** A length model, ready to evaluate. {@code longestCm} sets the scale of the default bounds. */
public record Model(ModelOptions options, ModelData data, Parameters parameters, double longestCm)
        implements Serializable {

    public static Model of(ModelOptions options) {
        ModelData data = DataReader.read(options);
        double longest = data.quantileCm(0.999);
        return new Model(options, data, new Parameters(options, data, longest), longest);
    }

    public Model with(Effect effect) {
        return withEffects(
                Stream.concat(options.effects.stream(), Stream.of(effect)).toList());
    }

    public Model without(Effect effect) {
        return withEffects(
                options.effects.stream().filter(other -> !other.equals(effect)).toList());
    }

    private Model withEffects(List<Effect> effects) {
        ModelOptions changed = options.copy();
        changed.effects = effects;
        return new Model(changed, data, new Parameters(changed, data, longestCm), longestCm);
    }

    public Model with(LengthLikelihood likelihood) {
        ModelOptions other = options.copy();
        other.likelihood = likelihood;
        return new Model(other, data, parameters, longestCm);
    }

    public Model withData(List<Sample> samples, List<ModelData.MeanLength> means) {
        return new Model(options, data.with(samples, means), parameters, longestCm);
    }

    public Source source(int index) {
        return options.sources.get(index);
    }
}
