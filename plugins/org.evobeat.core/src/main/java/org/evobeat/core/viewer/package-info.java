/** The ECG Viewer's page. Java decides all that it says of a beat, and the scripts among the resources only show it. */
@NullMarked
package org.evobeat.core.viewer;

import org.jspecify.annotations.NullMarked;
