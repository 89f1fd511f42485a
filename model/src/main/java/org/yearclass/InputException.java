package org.yearclass;

import java.util.Arrays;

/** Bad data or a bad setting. The message says where it is and what to do, and the trace shows only the user's own calls. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /**
     * A refusal.
     *
     * @param message the place and the remedy
     */
    public InputException(String message) {
        super(message);
        hideMachinery();
    }

    /**
     * A refusal that another failure led to.
     *
     * @param message the place and the remedy
     * @param cause that failure, whose trace is kept whole
     */
    public InputException(String message, Throwable cause) {
        super(message, cause);
        hideMachinery();
    }

    /** A notebook prints the trace, in which everything up to the outermost internal class means nothing to a user. */
    private void hideMachinery() {
        StackTraceElement[] trace = getStackTrace();
        int first = trace.length;
        while (first > 0 && !isInternal(trace[first - 1].getClassName())) {
            first--;
        }
        setStackTrace(Arrays.copyOfRange(trace, first, trace.length));
    }

    private static boolean isInternal(String className) {
        return className.startsWith("org.yearclass.") && className.contains(".internal.");
    }
}
