package dev.epon.dba.conformance;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Runs work on a thread of its own and gives it up if it stands still, since Java cannot stop a loop without end. */
final class Supervisor {
    private static final long LOOK_MILLIS = 100;

    private final AtomicBoolean progressed = new AtomicBoolean();
    private volatile boolean givenUp;
    private volatile @Nullable Throwable thrown;

    /** The work calls this as it goes on. It ends work that comes back after it was given up. */
    void progress() {
        if (givenUp) {
            throw new CancellationException();
        }
        progressed.lazySet(true);
    }

    /** Returns nothing if the work ends, and else the stack at which it stands. What it throws is thrown here. */
    Optional<StackTraceElement[]> run(Runnable work, Duration patience) {
        Thread worker = new Thread(work, "conformance kit");
        worker.setDaemon(true);
        worker.setUncaughtExceptionHandler((thread, e) -> thrown = e);
        worker.start();
        try {
            if (!endsInTime(worker, patience)) {
                return Optional.of(worker.getStackTrace());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the conformance kit was interrupted", e);
        } finally {
            givenUp = true;
            worker.interrupt();
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        return Optional.empty();
    }

    /** It counts its looks and reads no clock, so that a suspended process or a debugger's pause is not blamed. */
    private boolean endsInTime(Thread worker, Duration patience) throws InterruptedException {
        long still = 0;
        while (still < patience.toMillis()) {
            worker.join(LOOK_MILLIS);
            if (!worker.isAlive()) {
                return true;
            }
            still = progressed.getAndSet(false) ? 0 : still + LOOK_MILLIS;
        }
        return false;
    }
}
