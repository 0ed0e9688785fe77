package org.chebmesh.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Loops on all cores, which stop on every thread when their caller is interrupted. */
public final class Parallel {
  public static final int THREADS =
      Math.max(
          1, Integer.getInteger("chebmesh.threads", Runtime.getRuntime().availableProcessors()));

  /** Waking a thread costs about as much as this many arithmetic operations. */
  private static final double WORTH_A_THREAD = 1e6;

  private static final int BATCH = 64;
  private static final ThreadLocal<Loop> CURRENT = new ThreadLocal<>();
  private static final ExecutorService WORKERS =
      Executors.newFixedThreadPool(Math.max(1, THREADS - 1), Parallel::daemon);

  private Parallel() {}

  /**
   * Runs the tasks 0 to count - 1, which together take about so many operations. The caller takes
   * part, and a loop inside another stays on its thread.
   */
  public static void forEach(int count, double operations, IntConsumer task) {
    if (count < 2 || THREADS == 1 || operations < WORTH_A_THREAD || CURRENT.get() != null) {
      for (int i = 0; i < count; i++) {
        checkpoint();
        task.accept(i);
      }
      return;
    }
    Loop loop = new Loop(count, task);
    for (int i = 1; i < Math.min(count, THREADS); i++) {
      WORKERS.execute(loop::work);
    }
    loop.work();
    loop.finish();
  }

  /** The same for tasks that are too short to be handed out one by one. */
  public static void forEachInBatches(int count, double operations, IntConsumer task) {
    forEach(
        (count + BATCH - 1) / BATCH,
        operations,
        b -> IntStream.range(b * BATCH, Math.min(count, (b + 1) * BATCH)).forEach(task));
  }

  /** Throws if the thread that asked for this work was interrupted. Its flag stays set. */
  public static void checkpoint() {
    Loop loop = CURRENT.get();
    if (loop == null ? Thread.currentThread().isInterrupted() : loop.isStopped()) {
      throw new CancellationException("The computation was interrupted.");
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "chebmesh-worker");
    thread.setDaemon(true);
    return thread;
  }

  private static final class Loop {
    private final Thread caller = Thread.currentThread();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    /** Working threads share the read lock, so the write lock is free once all have left. */
    private final ReentrantReadWriteLock working = new ReentrantReadWriteLock();

    private final int count;
    private final IntConsumer task;

    Loop(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    boolean isStopped() {
      return failure.get() != null || caller.isInterrupted();
    }

    void work() {
      CURRENT.set(this);
      working.readLock().lock();
      try {
        for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
          checkpoint();
          task.accept(i);
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
        next.set(count);
      } finally {
        working.readLock().unlock();
        CURRENT.remove();
      }
    }

    void finish() {
      working.writeLock().lock();
      try {
        if (failure.get() instanceof RuntimeException e) {
          throw e;
        }
        if (failure.get() instanceof Error e) {
          throw e;
        }
      } finally {
        working.writeLock().unlock();
      }
    }
  }
}
