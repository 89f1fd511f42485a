/**
 * What every layer is built from: immutable tables, warnings, checks on settings, and the base classes of settings and
 * results. It knows nothing of fish.
 *
 * <p>It may use no layer that knows of fish.
 */
package org.yearclass.internal;
