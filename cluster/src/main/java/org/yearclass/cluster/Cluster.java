package org.yearclass.cluster;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.yearclass.run.internal.Jobs;

/** Sends refits, bootstraps, draws and projections to Apache Spark. The numbers are the same as on threads. */
public final class Cluster {
    /** A class from the model and from each library that its replicates use. */
    private static final List<String> SHIPPED = List.of(
            "org.yearclass.cluster.Cluster",
            "org.yearclass.Result",
            "tech.tablesaw.api.Table",
            "it.unimi.dsi.fastutil.ints.IntList",
            "com.google.common.base.Preconditions",
            "org.roaringbitmap.RoaringBitmap",
            "org.apache.commons.math3.stat.StatUtils",
            "org.ejml.data.DMatrixRMaj",
            "org.ejml.dense.row.CommonOps_DDRM",
            "org.apache.commons.rng.UniformRandomProvider",
            "org.apache.commons.rng.core.BaseProvider",
            "org.apache.commons.rng.sampling.ListSampler");

    private static @Nullable JavaSparkContext context;

    private Cluster() {}

    /** Spark in this process, on every processor. */
    public static void use() {
        use("local[*]");
    }

    /** A master URL, such as {@code spark://host:7077}. Other settings come from {@code spark.*} system properties. */
    public static synchronized void use(String master) {
        stop();
        SparkConf settings = new SparkConf()
                .setMaster(master)
                .setIfMissing("spark.app.name", "Yearclass")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false");
        if (master.startsWith("local")) {
            settings.setIfMissing("spark.driver.host", "127.0.0.1")
                    .setIfMissing("spark.driver.bindAddress", "127.0.0.1");
        }
        context = new JavaSparkContext(settings);
        if (!context.isLocal()) {
            for (Path jar : SHIPPED.stream()
                    .map(Cluster::location)
                    .distinct()
                    .map(Cluster::asJar)
                    .toList()) {
                context.addJar(jar.toUri().toString());
            }
        }
        Jobs.use(new SparkBackend(context));
    }

    /** Back to this process's threads. */
    public static synchronized void stop() {
        Jobs.use(null);
        if (context != null) {
            context.stop();
            context = null;
        }
    }

    /** Only jars can be sent, and a development build has folders of classes. */
    static Path asJar(Path code) {
        if (!Files.isDirectory(code)) {
            return code;
        }
        try {
            Path jar = Files.createTempFile("yearclass", ".jar");
            jar.toFile().deleteOnExit();
            int status = java.util.spi.ToolProvider.findFirst("jar")
                    .orElseThrow()
                    .run(System.out, System.err, "cf", jar.toString(), "-C", code.toString(), ".");
            if (status != 0) {
                throw new IllegalStateException("The classes in " + code + " could not be packed for Spark.");
            }
            return jar;
        } catch (java.io.IOException e) {
            throw new java.io.UncheckedIOException(e);
        }
    }

    static Path location(String className) {
        try {
            return Path.of(Class.forName(className)
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (ClassNotFoundException | java.net.URISyntaxException e) {
            throw new IllegalStateException("The jar of " + className + " was not found.", e);
        }
    }
}
