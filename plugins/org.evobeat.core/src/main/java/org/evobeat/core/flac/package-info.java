/** A decoder of FLAC (RFC 9639) for up to 24 bits a sample, in fixed memory. */
@NullMarked
package org.evobeat.core.flac;

import org.jspecify.annotations.NullMarked;
