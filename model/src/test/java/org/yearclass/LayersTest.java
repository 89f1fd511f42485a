package org.yearclass;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final JavaClasses MODEL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.yearclass");

    private static final Map<String, List<String>> MAY_USE = both(
            Map.of(
                    "run", List.of(),
                    "data", List.of(),
                    "strata", List.of("data"),
                    "composition", List.of("data", "strata"),
                    "growth", List.of("data", "strata", "composition"),
                    "lengthadvice", List.of("data", "strata", "composition", "growth"),
                    "survey", List.of("data", "strata", "composition"),
                    "population", List.of("data"),
                    "assessment", List.of("data", "population"),
                    "advice", List.of("data", "population", "assessment")),
            Map.of("exchange", List.of("data", "strata", "composition", "survey")));

    @Test
    void dataFlowOneWay() {
        MAY_USE.forEach((layer, lower) -> noClasses()
                .that()
                .resideInAnyPackage(inside(layer), "org.yearclass.internal..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(Stream.concat(MAY_USE.keySet().stream(), Stream.of("datasets"))
                        .filter(other -> !other.equals(layer) && !other.equals("run") && !lower.contains(other))
                        .map(LayersTest::inside)
                        .toArray(String[]::new))
                .check(MODEL));
    }

    @Test
    void everyPackageIsALayer() {
        classes()
                .should()
                .resideInAnyPackage(Stream.concat(
                                MAY_USE.keySet().stream().map(LayersTest::inside),
                                Stream.of("org.yearclass", inside("internal"), inside("datasets")))
                        .toArray(String[]::new))
                .check(MODEL);
    }

    private static <T> Map<String, T> both(Map<String, T> first, Map<String, T> second) {
        Map<String, T> all = new HashMap<>(first);
        all.putAll(second);
        return all;
    }

    private static String inside(String layer) {
        return "org.yearclass." + layer + "..";
    }
}
