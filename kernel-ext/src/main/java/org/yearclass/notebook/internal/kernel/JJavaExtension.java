package org.yearclass.notebook.internal.kernel;

import org.dflib.jjava.jupyter.Extension;
import org.dflib.jjava.jupyter.kernel.BaseKernel;

/** The service that JJava finds on its class path. */
public final class JJavaExtension implements Extension {
    @Override
    public void install(BaseKernel kernel) {
        ReportRun.endWithCommand();
        try {
            Bridge.load(kernel);
        } catch (RuntimeException | LinkageError e) {
            // An exception here would kill the kernel, and the user would see no reason.
            System.getLogger("yearclass").log(System.Logger.Level.ERROR, "Yearclass did not load.", e);
        }
    }
}
