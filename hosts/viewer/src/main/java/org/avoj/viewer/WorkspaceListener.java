package org.avoj.viewer;

/** What the panes of a workspace tell it. */
interface WorkspaceListener {
  /** A control has changed. */
  void changed();

  /** Words for what is under the pointer; empty when it has left. */
  void point(String readout);

  /** News that stays until there is other news. */
  void say(String message);
}
