package org.yearclass.notebook.internal.kernel;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import org.jspecify.annotations.Nullable;
import org.yearclass.InputException;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Words;
import org.yearclass.notebook.internal.plot.Text;
import org.yearclass.notebook.internal.view.Views;
import org.yearclass.run.internal.RunListener;

/**
 * Joins the views to a running kernel. JJava and IJava have the same methods in different packages, and some changed
 * their return types between releases, so they are called by name.
 */
public final class Bridge {
    private static final List<String> IMPORTS = List.of(
            "java.util.stream.*",
            "tech.tablesaw.api.*",
            "org.knowm.xchart.*",
            "org.yearclass.run.*",
            "org.yearclass.data.*",
            "org.yearclass.strata.*",
            "org.yearclass.composition.*",
            "org.yearclass.growth.*",
            "org.yearclass.lengthadvice.*",
            "org.yearclass.survey.*",
            "org.yearclass.population.*",
            "org.yearclass.assessment.*",
            "org.yearclass.advice.*",
            "org.yearclass.catchrates.*",
            "org.yearclass.statespace.*",
            "org.yearclass.stock.*",
            "org.yearclass.exchange.*",
            "org.yearclass.datasets.*",
            "org.yearclass.notebook.*",
            "static org.yearclass.data.TowColumns.*",
            "static org.yearclass.notebook.Notebook.*");

    private static final Set<Object> LOADED = Collections.newSetFromMap(new WeakHashMap<>());

    private static @Nullable Bridge latest;

    private final Object kernel;

    private Bridge(Object kernel) {
        this.kernel = kernel;
    }

    public static synchronized void load(Object kernel) {
        if (LOADED.contains(kernel)) {
            return;
        }
        // On a machine with a screen, AWT would otherwise open a connection to it, and on macOS an icon in the dock.
        System.setProperty("java.awt.headless", System.getProperty("java.awt.headless", "true"));
        Bridge bridge = new Bridge(kernel);
        Views.types().forEach(bridge::register);
        RunListener.install(new KernelListener(bridge::display));
        boolean withCluster = Bridge.class.getResource("/org/yearclass/cluster/Cluster.class") != null;
        String imports = (withCluster ? Lists.plus(IMPORTS, "org.yearclass.cluster.*") : IMPORTS)
                .stream().map(name -> "import " + name + ";").collect(Collectors.joining("\n"));
        call(kernel, has(kernel, "evalRaw") ? "evalRaw" : "eval", imports);
        LOADED.add(kernel);
        latest = bridge;
    }

    /** Passes the value of each of the notebook's variables to the report. */
    static void noteVariables() {
        if (latest != null && has(latest.kernel, "getJShell")) {
            JShell shell = (JShell) call(latest.kernel, "getJShell");
            String names = shell.variables()
                    .filter(variable -> shell.status(variable) == Snippet.Status.VALID)
                    .map(variable -> variable.name() + ", ")
                    .collect(Collectors.joining());
            call(
                    latest.kernel,
                    has(latest.kernel, "evalRaw") ? "evalRaw" : "eval",
                    ReportRun.class.getName() + ".note(new Object[] {" + names + "null});");
        }
    }

    private void warnOfMissingLetters() {
        List<String> labels = Text.takeUndrawable();
        if (!labels.isEmpty()) {
            String message = "No installed font has all the letters of " + Words.some(labels)
                    + ", so a figure shows boxes in their place. Install one that does, such as Noto Sans, and start again.";
            ReportRun.note(new Warning(Warning.Severity.WARNING, "font_missing", message));
            display(UUID.randomUUID().toString(), false, new Views.Bundle(Map.of("text/plain", message), Map.of()));
        }
    }

    private void register(Class<?> type) {
        Object registration = call(call(kernel, "getRenderer"), "createRegistration", type);
        call(registration, "preferring", (Object) new String[] {"text/html", "image/png", "text/plain"});
        Class<?> function =
                method(registration, "register", new Object[] {null}).getParameterTypes()[0];
        Object renderer = Proxy.newProxyInstance(
                function.getClassLoader(), new Class<?>[] {function}, (proxy, method, arguments) -> {
                    if (method.getDeclaringClass() == Object.class) {
                        return method.invoke(this, arguments);
                    }
                    fill(call(arguments[1], "getOutputContainer"), Views.of(arguments[0]));
                    ReportRun.note(arguments[0]);
                    warnOfMissingLetters();
                    return null;
                });
        call(registration, "register", renderer);
    }

    private static void fill(Object displayData, Views.Bundle bundle) {
        bundle.data().forEach((type, content) -> call(displayData, "putData", type, content));
        bundle.metadata().forEach((type, content) -> call(displayData, "putMetaData", type, content));
    }

    private void display(String id, boolean update, Views.Bundle bundle) {
        try {
            Object io = call(kernel, "getIO");
            Object stream = io.getClass().getField("display").get(io);
            Object data = call(call(kernel, "getRenderer"), "render", "");
            fill(data, bundle);
            call(data, "putTransientData", "display_id", id);
            call(stream, update ? "updateDisplay" : "display", data);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("This kernel has no display stream.", e);
        }
    }

    private static boolean has(Object target, String name) {
        return Arrays.stream(target.getClass().getMethods())
                .anyMatch(method -> method.getName().equals(name));
    }

    private static Method method(Object target, String name, @Nullable Object[] arguments) {
        return Arrays.stream(target.getClass().getMethods())
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == arguments.length)
                .filter(method -> IntStream.range(0, arguments.length)
                        .allMatch(i -> arguments[i] == null || method.getParameterTypes()[i].isInstance(arguments[i])))
                .findFirst()
                .orElseThrow(() -> new InputException(target.getClass().getName() + " has no method " + name
                        + ". Yearclass needs JJava or IJava 1.3."));
    }

    /** A method that gives nothing gives its target here. */
    private static Object call(Object target, String name, Object... arguments) {
        try {
            return Objects.requireNonNullElse(method(target, name, arguments).invoke(target, arguments), target);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The kernel's " + name + " failed: " + e.getCause(), e);
        }
    }
}
