package dev.storekey.application.port.mail;

import dev.storekey.domain.shared.Email;
import dev.storekey.domain.shared.Secret;
import java.util.List;

/**
 * One mail, in plain words. Any of its text may be a user's.
 *
 * @param id the same on every try
 * @param points a list that follows the paragraphs
 * @param action what following the link does, such as "Review the change"
 */
public record Mail(
    String id,
    Email to,
    String subject,
    List<String> paragraphs,
    List<String> points,
    String action,
    Secret link) {}
