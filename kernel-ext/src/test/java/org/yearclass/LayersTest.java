package org.yearclass;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Warnings;

/** The map of ARCHITECTURE.md. A layer is a public package with all that lies under it. */
class LayersTest {
    private static final String ROOT = "org.yearclass";
    private static final int MOST_FILES = 15;

    private static final List<JavaClass> CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages(ROOT).stream()
                    .toList();

    /** Every layer may use these. */
    private static final Set<String> SHARED = Set.of("internal", "run");

    private static final List<String> SAMPLES = List.of("data", "strata", "composition");

    private static final List<String> MODELS =
            List.of("growth", "survey", "catchrates", "population", "assessment", "advice");

    /** The layers below each one. */
    private static final Map<String, List<String>> MAY_USE = Map.ofEntries(
            Map.entry("internal", List.of()),
            Map.entry("run", List.of()),
            Map.entry("data", List.of()),
            Map.entry("strata", List.of("data")),
            Map.entry("composition", List.of("data", "strata")),
            Map.entry("growth", SAMPLES),
            Map.entry("lengthadvice", Lists.plus(SAMPLES, "growth")),
            Map.entry("survey", SAMPLES),
            Map.entry("population", List.of("data")),
            Map.entry("assessment", List.of("data", "population")),
            Map.entry("advice", List.of("data", "population", "assessment")),
            Map.entry("catchrates", List.of("data")),
            Map.entry("statespace", List.of("data", "population", "assessment", "advice")),
            Map.entry("stock", Lists.join(SAMPLES, MODELS)),
            Map.entry("exchange", Lists.join(SAMPLES, Lists.plus(MODELS, "stock"))));

    /** These may use all the others, and only a notebook may use them. */
    private static final List<String> TOP = List.of("datasets", "notebook");

    /** From each outer class to those that it names. */
    private static final Map<String, Set<String>> USES = uses();

    private static Map<String, Set<String>> uses() {
        Map<String, Set<String>> uses = new TreeMap<>();
        CLASSES.forEach(type -> type.getDirectDependenciesFromSelf().stream()
                .map(dependency -> outer(dependency.getTargetClass().getBaseComponentType()))
                .filter(name -> name.startsWith(ROOT))
                .forEach(uses.computeIfAbsent(outer(type), unused -> new TreeSet<>())::add));
        return uses;
    }

    private static String outer(JavaClass type) {
        return type.getName().replaceAll("\\$.*", "");
    }

    private static String folder(String type) {
        return type.substring(0, type.lastIndexOf('.'));
    }

    private static String layer(String folder) {
        return folder.equals(ROOT)
                ? "internal"
                : folder.substring(ROOT.length() + 1).replaceAll("\\..*", "");
    }

    private static boolean isInternal(String folder) {
        return folder.startsWith(ROOT) && folder.contains(".internal");
    }

    /** Without a folder's use of its own layer's public package, as the two are one. */
    private static Map<String, Set<String>> folderUses() {
        Map<String, Set<String>> uses = new TreeMap<>();
        USES.forEach((type, used) -> used.stream()
                .map(LayersTest::folder)
                .filter(to -> !to.equals(folder(type))
                        && (isInternal(to) || !layer(to).equals(layer(folder(type)))))
                .forEach(uses.computeIfAbsent(folder(type), unused -> new TreeSet<>())::add));
        return uses;
    }

    private static Set<String> reachedFrom(String start, Map<String, Set<String>> uses) {
        Set<String> reached = new HashSet<>();
        Deque<String> next = new ArrayDeque<>(List.of(start));
        while (!next.isEmpty()) {
            uses.getOrDefault(next.pop(), Set.of()).stream()
                    .filter(reached::add)
                    .forEach(next::push);
        }
        return reached;
    }

    /** Each use that passes the test and lies on a circle. */
    private static List<String> circles(Map<String, Set<String>> uses, BiPredicate<String, String> counts) {
        Map<String, Set<String>> reached = new HashMap<>();
        return uses.entrySet().stream()
                .flatMap(from -> from.getValue().stream()
                        .filter(to -> counts.test(from.getKey(), to))
                        .filter(to -> reached.computeIfAbsent(to, unused -> reachedFrom(to, uses))
                                .contains(from.getKey()))
                        .map(to -> from.getKey() + " uses " + to))
                .toList();
    }

    @Test
    void dataFlowOneWay() {
        folderUses().forEach((folder, used) -> {
            String layer = layer(folder);
            assertThat(Lists.join(List.copyOf(MAY_USE.keySet()), TOP)).contains(layer);
            List<String> below =
                    MAY_USE.getOrDefault(layer, Lists.join(List.copyOf(MAY_USE.keySet()), TOP.subList(0, 1)));
            assertThat(used.stream()
                            .map(LayersTest::layer)
                            .filter(other -> !other.equals(layer) && !SHARED.contains(other)))
                    .as(folder)
                    .isSubsetOf(below);
        });
    }

    @Test
    void foldersFormNoCircle() {
        assertThat(circles(folderUses(), (from, to) -> true)).isEmpty();
    }

    @Test
    void noCircleOfClassesLeavesItsFolder() {
        Map<String, Set<String>> uses = new TreeMap<>(USES);
        // The released AgeComposition.of must make an instance of its own interface.
        uses.remove(ROOT + ".composition.AgeComposition");
        assertThat(circles(uses, (from, to) -> !folder(from).equals(folder(to))))
                .isEmpty();
    }

    @Test
    void noInternalFolderIsCrowded() {
        USES.keySet().stream()
                .filter(type -> isInternal(folder(type)) && !type.endsWith(".package-info"))
                .collect(Collectors.groupingBy(LayersTest::folder))
                .forEach((folder, files) -> assertThat(files).as(folder).hasSizeLessThanOrEqualTo(MOST_FILES));
    }

    /** It names another layer by its name, and a folder of its own layer by the last word of that. */
    @Test
    void eachPackageSaysWhatItMayUse() throws IOException {
        List<String> unsaid = new ArrayList<>();
        for (Map.Entry<String, Set<String>> entry : folderUses().entrySet()) {
            String folder = entry.getKey();
            Path info = Path.of(
                    layer(folder).equals("notebook") ? "../kernel-ext" : "../model",
                    "src/main/java",
                    folder.replace('.', '/'),
                    "package-info.java");
            String text = Files.exists(info) ? Files.readString(info) : "";
            String allowed = text.replaceAll("\\s*\\n \\*\\s*", " ").replaceAll("(?s).*<p>It may use", "");
            Stream.concat(
                            Stream.of("package " + folder + ";"),
                            entry.getValue().stream().flatMap(used -> nameFrom(folder, used)))
                    .filter(name -> !allowed.contains(name))
                    .distinct()
                    .forEach(name -> unsaid.add(folder + " lacks " + name));
        }
        assertThat(unsaid).isEmpty();
    }

    private static Stream<String> nameFrom(String folder, String used) {
        if (!layer(used).equals(layer(folder))) {
            return SHARED.contains(layer(used)) ? Stream.empty() : Stream.of("{@code " + layer(used) + "}");
        }
        return isInternal(folder)
                ? Stream.of("{@code " + used.substring(used.lastIndexOf('.') + 1) + "}")
                : Stream.empty();
    }

    @Test
    void aUserMeetsNoInternalTypeInASignature() {
        Stream<String> showing = CLASSES.stream()
                .filter(type -> !isInternal(type.getPackageName())
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getAllMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(member -> !member.getName().equals("<init>")
                        || !isInternal(member.getOwner().getPackageName()))
                .filter(member ->
                        member.getAllInvolvedRawTypes().stream().anyMatch(type -> isInternal(type.getPackageName())))
                .map(member -> member.getOwner().getSimpleName() + "." + member.getName())
                .distinct();
        // Two static methods of base classes were released, and so cannot go.
        assertThat(showing).containsExactlyInAnyOrder("Spec.optionsOf", "HoldsDraws.sampleOf");
    }

    /** A class that has only the messages can do nothing with them but show them, or search their wording. */
    @Test
    void warningsArePassedOnWithTheirKinds() {
        Stream<String> byMessage = CLASSES.stream()
                .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                .filter(call -> !call.getOrigin().getName().equals("warnings"))
                .filter(call -> (call.getTarget().getFullName().endsWith(".warnings()")
                                && call.getTargetOwner().isAssignableTo(Result.class))
                        || (call.getName().equals("general")
                                && call.getTargetOwner().isEquivalentTo(Warnings.class))
                        || (call.getTargetOwner().isEquivalentTo(Findings.class)
                                && call.getTarget().getFullName().contains("java.util.List")))
                .map(call -> call.getOriginOwner().getSimpleName())
                .distinct();
        assertThat(byMessage).containsExactlyInAnyOrder("Result", "Findings", "Samples", "Views");
    }
}
