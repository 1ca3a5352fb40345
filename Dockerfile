# Run `mvn package` first: the image is the archive on a Java runtime. See docs/install.md.
FROM eclipse-temurin:25-jre

ADD deploy/packaging/target/storekey-*.tar.gz /opt/

RUN ln -s /opt/storekey-*/bin/storekey /usr/local/bin/storekey \
 && storekey prepare \
 && groupadd --gid 10001 storekey \
 && useradd --uid 10001 --gid 10001 --no-create-home --shell /usr/sbin/nologin storekey \
 && install -d -o storekey -g storekey -m 0700 /var/lib/storekey

ENV STOREKEY_DATA_DIR=/var/lib/storekey STOREKEY_HOST=0.0.0.0

# A number, so that Kubernetes can tell that it is not root.
USER 10001:10001
WORKDIR /var/lib/storekey
VOLUME /var/lib/storekey
EXPOSE 8080

ENTRYPOINT ["storekey"]
CMD ["serve"]
