package org.yearclass.api;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.yearclass.InputException;
import tech.tablesaw.api.Table;

/**
 * Lists the parts of the API that a comparison of classes cannot see, for {@code ./yearclass api}. Each line is a kind,
 * an owner, a colon, and the owner's names in their order.
 */
public final class ApiNames {
    /** What JShell and JJava import before Yearclass does. */
    private static final List<String> KERNEL_IMPORTS = Stream.of(
                    "lang io math net nio.file time util util.concurrent util.function util.prefs util.regex"
                            .split(" "))
            .map(name -> "java." + name)
            .toList();

    private ApiNames() {}

    /** The arguments are the jar of public classes, and the file to write. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        List<Class<?>> types;
        try (ZipFile jar = new ZipFile(arguments[0])) {
            types = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> !name.contains("/internal/"))
                    .flatMap(name -> publicType(name.replace(".class", "").replace('/', '.')).stream())
                    .toList();
        }
        TreeSet<String> lines = new TreeSet<>();
        List<String> imported = importedPackages();
        for (Class<?> type : types) {
            if (type.isEnum()) {
                lines.add("constants " + type.getName() + ": "
                        + Stream.of(type.getEnumConstants())
                                .map(constant -> ((Enum<?>) constant).name())
                                .collect(Collectors.joining(" ")));
            }
            if (type.getEnclosingClass() == null && imported.contains(type.getPackageName())) {
                lines.add("import " + type.getSimpleName() + ": "
                        + imported.stream()
                                .filter(name -> publicType(name + "." + type.getSimpleName())
                                        .isPresent())
                                .collect(Collectors.joining(" ")));
            }
        }
        for (Object result : ExampleResults.all()) {
            lines.addAll(columns(result));
        }
        Files.write(Path.of(arguments[1]), lines);
    }

    private static Optional<Class<?>> publicType(String name) {
        try {
            Class<?> type = Class.forName(name, false, ApiNames.class.getClassLoader());
            return Modifier.isPublic(type.getModifiers()) ? Optional.of(type) : Optional.empty();
        } catch (ClassNotFoundException | NoClassDefFoundError e) {
            return Optional.empty();
        }
    }

    private static List<String> importedPackages() throws ReflectiveOperationException {
        Field imports =
                Class.forName("org.yearclass.notebook.internal.kernel.Bridge").getDeclaredField("IMPORTS");
        imports.setAccessible(true);
        return Stream.concat(
                        KERNEL_IMPORTS.stream(),
                        ((List<?>) imports.get(null))
                                .stream()
                                        .map(String::valueOf)
                                        .filter(name -> !name.startsWith("static "))
                                        .map(name -> name.replace(".*", "")))
                .distinct()
                .toList();
    }

    /** Of every table that a result gives without an argument. */
    private static List<String> columns(Object result) throws ReflectiveOperationException {
        List<String> lines = new ArrayList<>();
        for (Method method : result.getClass().getMethods()) {
            if (method.getReturnType() == Table.class && method.getParameterCount() == 0) {
                try {
                    method.setAccessible(true);
                    lines.add("columns " + result.getClass().getSimpleName() + "." + method.getName() + ": "
                            + ((Table) method.invoke(result))
                                    .columnNames().stream()
                                            .map(name -> name.replace(' ', '~'))
                                            .collect(Collectors.joining(" ")));
                } catch (InvocationTargetException e) {
                    // A table that this example lacks is missed only if the baseline has it.
                    if (!(e.getCause() instanceof InputException)) {
                        throw e;
                    }
                }
            }
        }
        return lines;
    }
}
