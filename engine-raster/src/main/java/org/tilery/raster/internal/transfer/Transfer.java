package org.tilery.raster.internal.transfer;

import java.util.ArrayList;
import java.util.List;
import org.tilery.raster.internal.device.Accesses;
import org.tilery.raster.internal.device.Command;
import org.tilery.raster.internal.schedule.Job;
import org.tilery.raster.internal.schedule.JobGroup;
import org.tilery.raster.internal.schedule.Worker;

/**
 * A transfer that has been checked and is ready to record.
 *
 * @param bytes the memory that it holds until it is over
 * @param jobs its jobs, which run one after the other
 */
public record Transfer(Accesses accesses, long bytes, List<Job> jobs) implements Command.Work {
    /** A transfer of one job. */
    static Transfer of(Accesses accesses, long bytes, Job job) {
        return new Transfer(accesses, bytes, List.of(job));
    }

    /** The same transfer with one more job at its end. */
    Transfer then(Job last) {
        List<Job> all = new ArrayList<>(jobs);
        all.add(last);
        return new Transfer(accesses, bytes, all);
    }

    @Override
    public void submit(JobGroup group, Worker worker) {
        Job previous = null;
        for (Job job : jobs) {
            job.after(previous);
            group.submit(job);
            previous = job;
        }
    }
}
