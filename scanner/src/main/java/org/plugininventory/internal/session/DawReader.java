package org.plugininventory.internal.session;

import org.plugininventory.internal.daws.DawFacts;

/** The reader of one DAW, which also says where that DAW runs and what it loads. */
public interface DawReader extends SessionReader {
  DawFacts facts();
}
