package org.plumbline.problems.process;

/** What a child and its descendants are doing, as far as the operating system shows it. */
public enum Activity {
    /** They have taken all of their input, and are blocked until there is more. */
    AWAITING_INPUT,
    /**
     * The same, but one of their threads may wake by itself. Most often it is a runtime's housekeeping, but it may be a
     * model that waits for a server while another thread reads the requests.
     */
    PROBABLY_AWAITING_INPUT,
    /** They are busy with something else than their input. */
    WORKING,
    /** It cannot be told, as of an event loop, a remote program, or any program outside Linux. */
    UNCLEAR;

    /** {@return whether they await input, certainly or probably} */
    public boolean seemsIdle() {
        return this == AWAITING_INPUT || this == PROBABLY_AWAITING_INPUT;
    }
}
